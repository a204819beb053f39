using System.Numerics;

namespace MultiphaseVsd.Core.Numerics;

/// <summary>The cosine and sine of an angle.</summary>
internal readonly record struct Phasor(Real Cos, Real Sin)
{
    private static readonly Real QuarterTurn = new(1.5707963267948966, 6.123233995736766e-17);

    public static Phasor operator *(Phasor left, Phasor right) =>
        new((left.Cos * right.Cos) - (left.Sin * right.Sin), (left.Sin * right.Cos) + (left.Cos * right.Sin));

    /// <summary>
    /// Evaluates a fraction of a turn. It is reduced in whole numbers, so zeros and symmetries are exact; and the series
    /// stands in for <see cref="Math.Cos"/>, whose last bit differs between compiler hosts.
    /// </summary>
    public static Phasor OfTurns(BigInteger numerator, BigInteger denominator)
    {
        var quarters = 4 * (((numerator % denominator) + denominator) % denominator);
        var quadrant = (int)(((2 * quarters) + denominator) / (2 * denominator));
        var angle = QuarterTurn * Real.FromRatio(quarters - (quadrant * denominator), denominator);

        var square = angle * angle;
        Real cos = Real.One, sin = Real.One;
        for (var order = 28; order > 0; order -= 2)
        {
            cos = 1 - (cos * square / (order * (order - 1)));
            sin = 1 - (sin * square / (order * (order + 1)));
        }

        sin *= angle;
        return (quadrant % 4) switch
        {
            0 => new(cos, sin),
            1 => new(-sin, cos),
            2 => new(-cos, -sin),
            _ => new(sin, -cos),
        };
    }

    /// <summary>The mean as complex numbers, which is shorter than 1.</summary>
    public static Phasor Mean(IReadOnlyList<Phasor> phasors)
    {
        Real cos = default, sin = default;
        foreach (var phasor in phasors)
        {
            (cos, sin) = (cos + phasor.Cos, sin + phasor.Sin);
        }

        Real MeanOf(Real sum) => sum.Magnitude < 1e-24 ? Real.Zero : sum / phasors.Count;
        return new(MeanOf(cos), MeanOf(sin));
    }

    public Complex ToComplex() => new(Cos.High, Sin.High);
}
