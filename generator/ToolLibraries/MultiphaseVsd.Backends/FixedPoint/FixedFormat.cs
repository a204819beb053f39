using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>Q15 or Q31, with the bounds of its sine and its products. Ranges and errors are counted in its LSB.</summary>
/// <param name="Bits">The bits after the point.</param>
/// <param name="Allowance">The factor on the promised error.</param>
/// <param name="SineError">The farthest that its cosine and sine lie from the exact point on the circle.</param>
/// <param name="TurnBits">The bits after the point that a turn adds.</param>
/// <param name="TurnLimit">The largest integer that may be turned.</param>
/// <param name="FactorLimit">The largest magnitude of a cosine or sine in a product.</param>
internal sealed record FixedFormat(int Bits, int Allowance, double SineError, int TurnBits, int TurnLimit, int FactorLimit)
{
    public static FixedFormat Q15 { get; } =
        new(15, Allowance: 1, SineError: 1.25, TurnBits: 14, TurnLimit: ushort.MaxValue, FactorLimit: -short.MinValue);

    public static FixedFormat Q31 { get; } =
        new(31, Allowance: 2, SineError: 2, TurnBits: 31, TurnLimit: int.MaxValue, FactorLimit: int.MaxValue);

    public string Name => $"Q{Bits}";

    public int Width => Bits + 1;

    /// <summary>The width of a product of two values, in which shifts and turns work.</summary>
    public int WideWidth => 2 * Width;

    public double FullScale => Math.ScaleB(1, Bits);

    /// <summary>Null for floating point.</summary>
    public static FixedFormat? Of(NumberFormat format) => format switch
    {
        NumberFormat.Q15 => Q15,
        NumberFormat.Q31 => Q31,
        _ => null,
    };

    /// <summary>A transform's conventions, with this format's angles and values.</summary>
    public IEnumerable<string> Explain(Explanation explanation) =>
    [
        .. explanation.Convention(angleUnit: $"and 2^{Width} is one turn"),
        $"Values are {Name}: 2^{Bits} stands for 1. Results saturate, and nothing wraps or saturates before them.",
    ];

    /// <summary>The error that no conversion may exceed: (2 + n/2 + 3m)·max(1, g), or twice that.</summary>
    public double PromisedError(int phases, int speed, double gain) =>
        Allowance * (2 + (phases / 2d) + (3 * speed)) * Math.Max(1, gain);
}
