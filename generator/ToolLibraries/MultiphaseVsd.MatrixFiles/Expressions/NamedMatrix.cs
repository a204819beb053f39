namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>A matrix that a file holds, and that may be the one that is meant.</summary>
/// <param name="Name">Its variable, key or label; empty if it has none.</param>
/// <param name="Line">Where it gets its last value.</param>
/// <param name="Value">Of any size.</param>
internal sealed record NamedMatrix(string Name, int Line, Value Value)
{
    /// <summary>Whether it is computed from another of the file's matrices, and not written out.</summary>
    public bool IsDerived { get; init; }

    /// <summary>What equations call the columns; empty for a matrix that is written as one.</summary>
    public IReadOnlyList<string> Phases { get; init; } = [];

    public override string ToString() => Name == "" ? $"one on line {Line}" : $"{Prose.Quote(Name)} on line {Line}";
}
