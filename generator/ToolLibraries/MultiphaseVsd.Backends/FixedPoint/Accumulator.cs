namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>The integers in which a program takes its sums.</summary>
/// <param name="Width">The bits of a sum.</param>
/// <param name="ConstantWidth">The bits of a constant in a product.</param>
/// <param name="ProductCost">The price of a product. One of 64 bits is a library call on a Cortex-M0.</param>
internal sealed record Accumulator(int Width, int ConstantWidth, int ProductCost)
{
    public static Accumulator Narrow { get; } = new(32, ConstantWidth: 32, ProductCost: 1);

    public static IReadOnlyList<Accumulator> All { get; } =
        [Narrow, new(64, ConstantWidth: 32, ProductCost: 8), new(64, ConstantWidth: 64, ProductCost: 14)];

    /// <summary>The largest sum. The margin is for rounding off up to eight bits, and for the generator's own errors.</summary>
    public double Limit => Math.ScaleB(1, Width - 1) - Math.ScaleB(1, Width - 24);

    public double ConstantLimit => Math.ScaleB(1, ConstantWidth - 1) - Math.ScaleB(1, ConstantWidth - 32);
}
