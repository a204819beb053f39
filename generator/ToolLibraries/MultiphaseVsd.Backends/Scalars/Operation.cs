namespace MultiphaseVsd.Backends.Scalars;

/// <summary>How a shift treats the bits that it drops.</summary>
internal enum Rounding
{
    Down,
    NearestTiesUp,
    NearestTiesToEven,

    /// <summary>Down, with the last bit set if anything was dropped. That has no bias, and takes no adder.</summary>
    ToOdd,
}

/// <summary>How one number follows from earlier ones, each named by its place in a <see cref="ScalarGraph"/>.</summary>
internal abstract record Operation
{
    private Operation()
    {
    }

    /// <summary>A field of the source.</summary>
    public sealed record Input(int Field) : Operation;

    /// <summary>The cosine or the sine of θ.</summary>
    public sealed record Theta(bool IsSine) : Operation;

    /// <summary>The sum of some values times constants, which in fixed point are whole. No terms give 0.</summary>
    public sealed record Sum(params (int Value, double Constant)[] Terms) : Operation;

    /// <summary>own·cos + other·(±sin), with each product rounded down by some bits before they are added.</summary>
    public sealed record Turn(int Own, int Cos, int Other, int Sin, bool Subtracts, int DroppedBits) : Operation;

    /// <summary>A value over a power of two, as a whole number.</summary>
    public sealed record Shift(int Value, int Bits, Rounding Rounding) : Operation;

    /// <summary>A value that is known to fit a multiplier's input, unchanged.</summary>
    public sealed record Narrow(int Value) : Operation;

    /// <summary>The nearest value that a signed integer of this many bits holds.</summary>
    public sealed record Saturate(int Value, int Width) : Operation;

    /// <summary>A cosine or sine, kept within ± a limit so that it can be negated and its products summed.</summary>
    public sealed record Factor(int Value, long Limit) : Operation;

    /// <summary>The product of two values.</summary>
    public sealed record Product(int Left, int Right) : Operation;

    /// <summary>Some bits of a value in two's complement, read without a sign.</summary>
    public sealed record Slice(int Value, int Lowest, int Count) : Operation;

    /// <summary>The entry of a column that lies so many rows ahead of a given one. After the last row comes the first.</summary>
    public sealed record Lookup(int Row, int Ahead, IReadOnlyList<long> Column) : Operation;
}
