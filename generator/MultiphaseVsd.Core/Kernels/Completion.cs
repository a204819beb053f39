using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>All phases from k − 1 measurements of each set, given that the set sums to zero.</summary>
internal static class Completion
{
    public static Algorithm For(Winding winding, Shape shape) => (network, inputs) =>
    [
        .. Enumerable.Range(0, winding.Sets)
            .Select(set => inputs.Skip(set * (winding.PhasesPerSet - 1)).Take(winding.PhasesPerSet - 1).ToList())
            .SelectMany(
                measured => shape == Shape.Sensors ? [.. measured, -network.Sum(measured)] : FromDifferences(network, measured)),
    ];

    /// <summary>The same in closed form, which the programs are checked against.</summary>
    public static Real[][] Matrix(Winding winding, Shape shape)
    {
        var k = winding.PhasesPerSet;
        return Matrices.Tabulate(winding.Phases, winding.Sets * (k - 1), (phase, input) =>
        {
            var (j, i) = (phase % k, input % (k - 1));
            return phase / k != input / (k - 1) ? Real.Zero
                : shape == Shape.Sensors ? (j == k - 1 ? -1 : j == i ? 1 : 0)
                : (Real)(j <= i ? k - 1 - i : -1 - i) / k;
        });
    }

    /// <summary>
    /// Difference i lifts the i + 1 phases before it above the others; each later phase follows from the one before.
    /// </summary>
    private static List<Term> FromDifferences(Network network, List<Term> differences)
    {
        var k = differences.Count + 1;
        List<Term> phases = [network.Sum(differences.Select((difference, i) => (Real)(k - 1 - i) / k * difference))];
        foreach (var difference in differences)
        {
            phases.Add(network.Sum(phases[phases.Count - 1], -difference));
        }

        return phases;
    }
}
