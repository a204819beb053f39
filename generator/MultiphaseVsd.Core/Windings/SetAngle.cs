using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Where a set's first phase lies, as an exact fraction of degrees within one turn.</summary>
internal readonly record struct SetAngle(BigInteger Numerator, BigInteger Denominator)
{
    public double Degrees { get; } = Real.FromRatio(Numerator, Denominator).High;

    /// <summary>Each set at its own angle.</summary>
    public static SetAngle[] Listed(IEnumerable<double> degrees) => [.. degrees.Select(angle => Of(angle, times: 1))];

    /// <summary>Sets that lie a shift apart from 0°; null for no shift.</summary>
    public static SetAngle[]? Spaced(double? shift, int sets) =>
        shift is { } step ? [.. Enumerable.Range(0, sets).Select(set => Of(step, set))] : null;

    private static SetAngle Of(double degrees, int times)
    {
        var (numerator, denominator) = Binary.ToFraction(degrees);
        var turn = 360 * denominator;
        return new(((numerator * times % turn) + turn) % turn, denominator);
    }
}
