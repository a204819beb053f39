namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>A cell, and its value if it is a finite number.</summary>
internal readonly record struct Cell(string Text, double? Value)
{
    public bool IsEmpty => Text == "";

    public bool IsNumber => Value is not null;
}

/// <summary>The cells of one line, less the empty ones at its end.</summary>
internal sealed record GridRow(int Line, Cell[] Cells)
{
    public int Numbers => Cells.Count(cell => cell.IsNumber);

    /// <summary>Whether this is a row of the matrix, perhaps a broken one, and not a title that mentions a number.</summary>
    public bool IsMostlyNumbers => Numbers > Cells.Count(cell => !cell.IsNumber && !cell.IsEmpty);

    public InputException Fault(string cause) => Refusal.At(Line, cause);
}
