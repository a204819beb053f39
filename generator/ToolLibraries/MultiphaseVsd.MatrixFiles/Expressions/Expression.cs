namespace MultiphaseVsd.MatrixFiles.Expressions;

/// <summary>A formula, the same for every language. Its line is where a fault in it is reported.</summary>
internal abstract record Expression(int Line)
{
    public sealed record Number(int Line, double Value) : Expression(Line);

    public sealed record Name(int Line, string Text) : Expression(Line);

    /// <summary>A string or a label, which has no value.</summary>
    public sealed record Words(int Line, string Text) : Expression(Line);

    public sealed record Binary(int Line, Operator Operator, Expression Left, Expression Right) : Expression(Line);

    /// <summary>A call of a function, or in Matlab an index into a variable.</summary>
    public sealed record Call(int Line, string Function, Expression[] Arguments) : Expression(Line);

    /// <summary>An argument that is given by name, as "dtype=float" is.</summary>
    public sealed record Keyword(int Line, string Parameter, Expression Argument) : Expression(Line);

    /// <summary>An index from 0, in square brackets.</summary>
    public sealed record Element(int Line, Expression Source, Expression Index) : Expression(Line);

    /// <summary>A list, tuple or initialiser: its items are numbers, or the rows of a matrix.</summary>
    public sealed record Sequence(int Line, Expression[] Items) : Expression(Line);

    /// <summary>A matrix of Matlab or LaTeX: its cells are joined side by side, and its rows one below the other.</summary>
    public sealed record Blocks(int Line, Expression[][] Rows) : Expression(Line);

    public Expression Transposed() => new Call(Line, "transpose", [this]);

    /// <summary>This under the signs that stand before it.</summary>
    public Expression Signed(IEnumerable<Token> signs) => this switch
    {
        _ when signs.Count(sign => sign.Is("-")) % 2 == 0 => this,
        Number number => new Number(Line, -number.Value),
        _ => new Binary(Line, Operator.Times, new Number(Line, -1), this),
    };
}

/// <summary>All work entry by entry, except those that are named for matrices.</summary>
internal enum Operator
{
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    MatrixTimes,
    MatrixDivide,
    MatrixPower,
}
