using System.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>The amplitude of α for a balanced set of amplitude 1. It shows a factor that is missing, or applied twice.</summary>
internal static class AlphaGain
{
    public static IEnumerable<string> Describe(Transform transform)
    {
        yield return $"The gain of alpha for a balanced set is {NumberText.Brief(Of(transform.Matrices))}.";
        if (transform.IsGiven)
        {
            var power = NumberText.Brief(Math.Sqrt(transform.Winding.Phases / 2d));
            yield return $"A gain of 1 keeps amplitudes, and {power} keeps power. "
                + "A matrix that has its factor already needs --scaling none.";
        }
    }

    /// <summary>Each phase lies at the angle of the current that the inverse gives it for a turning α-β vector.</summary>
    private static double Of(MatrixPair matrices)
    {
        var sum = Complex.Zero;
        foreach (var (weight, shares) in matrices.Forward[0].Zip(matrices.Inverse))
        {
            var phasor = new Complex(shares[0].High, shares[1].High);
            if (phasor != Complex.Zero)
            {
                sum += weight.High * (phasor / phasor.Magnitude);
            }
        }

        return sum.Magnitude;
    }
}
