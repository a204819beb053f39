using System.Numerics;

namespace MultiphaseVsd.Backends.Hdl.Circuits;

/// <summary>How some bits are read.</summary>
internal enum Kind
{
    Flag,
    Signed,
    Unsigned,

    /// <summary>As no number: a port, or a row of a table.</summary>
    Plain,
}

/// <summary>What a <see cref="Binary"/> does.</summary>
internal enum Operator
{
    Plus,
    Minus,
    Times,
    Equal,
    NotEqual,
    And,
    Or,
}

/// <summary>Logic without a clock. Nothing is widened or cut implicitly, since the languages differ in that.</summary>
internal abstract record Expression(Kind Kind, int Width)
{
    public virtual IEnumerable<Expression> Operands => [];

    public static Expression operator +(Expression left, Expression right) => new Binary(Operator.Plus, left, right);

    public static Expression operator -(Expression left, Expression right) => new Binary(Operator.Minus, left, right);

    public static Expression operator *(Expression left, Expression right) => new Binary(Operator.Times, left, right);

    public static Expression operator &(Expression left, Expression right) => new Binary(Operator.And, left, right);

    public static Expression operator |(Expression left, Expression right) => new Binary(Operator.Or, left, right);

    /// <summary>A number of this kind and width.</summary>
    public Literal Like(BigInteger value) => new(Kind, Width, value);

    public Expression Is(BigInteger value) => new Binary(Operator.Equal, this, Like(value));

    public Expression IsNot(BigInteger value) => new Binary(Operator.NotEqual, this, Like(value));
}

/// <summary>A port, a register or a wire. Its meaning is for a comment, and starts with none of the user's words.</summary>
internal sealed record Signal(string Name, Kind Kind, int Width, string Meaning) : Expression(Kind, Width);

/// <summary>A constant.</summary>
internal sealed record Literal(Kind Kind, int Width, BigInteger Value) : Expression(Kind, Width);

/// <summary>Neighbouring bits of a signal. As a flag, it is one bit.</summary>
internal sealed record Part(Signal Of, Kind Kind, int High, int Low) : Expression(Kind, High - Low + 1);

/// <summary>A number with zeros below it, and its sign or zeros above it.</summary>
internal sealed record Widened(Part Value, int Zeros, int Width) : Expression(Value.Kind, Width)
{
    public override IEnumerable<Expression> Operands => [Value];
}

/// <summary>A number with a flag as one more bit below it.</summary>
internal sealed record Joined(Expression Upper, Expression Last) : Expression(Upper.Kind, Upper.Width + 1)
{
    public override IEnumerable<Expression> Operands => [Upper, Last];
}

/// <summary>A flag as the signed number 0 or 1, to be added.</summary>
internal sealed record Carry(Signal Flag, int Width) : Expression(Kind.Signed, Width)
{
    public override IEnumerable<Expression> Operands => [Flag];
}

/// <summary>The operands are alike in kind and width, except the signed signals of a product. A sum wraps.</summary>
internal sealed record Binary(Operator Operator, Expression Left, Expression Right) : Expression(
    Operator <= Operator.Times ? Left.Kind : Kind.Flag,
    Operator switch { < Operator.Times => Left.Width, Operator.Times => Left.Width + Right.Width, _ => 1 })
{
    public override IEnumerable<Expression> Operands => [Left, Right];
}

/// <summary>A row of a table.</summary>
internal sealed record Entry(Table Table, Signal Address) : Expression(Kind.Plain, Table.Width)
{
    public override IEnumerable<Expression> Operands => [Address];
}
