namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>A number, a row or a matrix.</summary>
/// <param name="Rows">How many rows it has.</param>
/// <param name="Columns">How many columns it has.</param>
/// <param name="Entries">Row by row, and without <see cref="Factor"/>.</param>
internal sealed record Value(int Rows, int Columns, double[] Entries)
{
    /// <summary>What the whole was multiplied by. It is kept apart, since <c>--scaling</c> may stand for it.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>Whether it is a row of Python or C, which has one dimension only.</summary>
    public bool IsFlat { get; init; }

    /// <summary>Whether it is a list of Python, which + and * lengthen, and not an array.</summary>
    public bool IsList { get; init; }

    public int Count => Entries.Length;

    public bool IsScalar => Count == 1 && !IsFlat && !IsList;

    public bool IsVector => Rows == 1 || Columns == 1;

    public bool IsMatrix => Rows > 1 && Columns > 1;

    public string Size => $"{Rows}x{Columns}";

    public double this[int index] => Factor * Entries[index];

    public double this[int row, int column] => this[(row * Columns) + column];

    public static Value Of(double number) => new(1, 1, [number]);

    public static Value Of(IReadOnlyList<double[]> rows) => new(rows.Count, rows[0].Length, [.. rows.SelectMany(row => row)]);

    public static Value Tabulate(int rows, int columns, Func<int, int, double> entry)
    {
        Limits.RequireRoomFor((double)rows * columns);
        var entries = new double[rows * columns];
        for (var index = 0; index < entries.Length; index++)
        {
            entries[index] = entry(index / columns, index % columns);
        }

        return new(rows, columns, entries);
    }

    public Value Select(Func<double, double> map) =>
        Tabulate(Rows, Columns, (row, column) => map(this[row, column])) with { IsFlat = IsFlat };

    /// <summary>The same value, with its factor worked into the entries.</summary>
    public Value Folded() => Select(entry => entry);

    /// <summary>NumPy leaves a flat array as it is.</summary>
    public Value Transposed()
    {
        if (IsFlat)
        {
            return this with { IsList = false };
        }

        return Tabulate(Columns, Rows, (row, column) => Entries[(column * Columns) + row]) with { Factor = Factor };
    }

    /// <summary>The value as a size or a count.</summary>
    public int ToCount()
    {
        if (Count != 1 || !double.IsInteger(this[0]) || this[0] < 1)
        {
            throw new ArithmeticException("a size is not a whole number above 0.");
        }

        Limits.RequireRoomFor(this[0]);
        return (int)this[0];
    }
}
