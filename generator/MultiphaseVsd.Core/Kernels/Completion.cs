using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>All phases from k − 1 measurements of each set, given that the set sums to zero.</summary>
internal static class Completion
{
    public static Algorithm For(Winding winding, Shape shape) => (network, inputs) =>
    {
        var measuredPerSet = winding.PhasesPerSet - 1;
        List<Term> phases = [];
        for (var set = 0; set < winding.Sets; set++)
        {
            var measured = inputs.Skip(set * measuredPerSet).Take(measuredPerSet).ToList();
            phases.AddRange(shape == Shape.Sensors ? FromSensors(network, measured) : FromDifferences(network, measured));
        }

        return phases;
    };

    /// <summary>The same in closed form, which the programs are checked against.</summary>
    public static Real[][] Matrix(Winding winding, Shape shape)
    {
        var k = winding.PhasesPerSet;
        return Matrices.Tabulate(winding.Phases, winding.Sets * (k - 1), (phase, input) =>
        {
            var (set, inputSet) = (phase / k, input / (k - 1));
            return set == inputSet ? Share(shape, k, phase % k, input % (k - 1)) : Real.Zero;
        });
    }

    /// <summary>How much of measurement i goes into phase j of the same set.</summary>
    private static Real Share(Shape shape, int k, int j, int i) => shape switch
    {
        Shape.Sensors when j == k - 1 => -1,
        Shape.Sensors => j == i ? 1 : 0,
        _ => (Real)(j <= i ? k - 1 - i : -1 - i) / k,
    };

    private static List<Term> FromSensors(Network network, List<Term> measured) => [.. measured, -network.Sum(measured)];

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
