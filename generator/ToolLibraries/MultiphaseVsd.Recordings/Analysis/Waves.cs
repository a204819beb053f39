using System.Numerics;
using System.Runtime.InteropServices;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>exp(−imθ) of the present sample, for m up to twice the highest order. Several fits can share it.</summary>
internal sealed class Waves(int orders)
{
    private readonly Complex[] powers = new Complex[(2 * orders) + 1];

    public int Orders => orders;

    public void MoveTo(double theta)
    {
        var (sin, cos) = Math.SinCos(theta);
        (powers[0], powers[1]) = (1, new(cos, -sin));
        for (var m = 2; m < powers.Length; m++)
        {
            powers[m] = powers[m / 2] * powers[m - (m / 2)];
        }
    }

    /// <summary>Adds a multiple of each wave to its sum, as far as there are sums.</summary>
    public void AddTo(Complex[] sums, double factor)
    {
        var target = MemoryMarshal.Cast<Complex, double>(sums.AsSpan());
        var source = MemoryMarshal.Cast<Complex, double>(powers.AsSpan());
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(target);
        var sourceVectors = MemoryMarshal.Cast<double, Vector<double>>(source);
        for (var index = 0; index < vectors.Length; index++)
        {
            vectors[index] += sourceVectors[index] * factor;
        }

        for (var index = vectors.Length * Vector<double>.Count; index < target.Length; index++)
        {
            target[index] += source[index] * factor;
        }
    }
}
