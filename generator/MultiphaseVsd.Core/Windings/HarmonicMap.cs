using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>How a balanced set cos(v·(θ − φ)) shows in a plane or on an axis.</summary>
internal enum Sense
{
    /// <summary>It turns from the plane's first axis towards its second.</summary>
    Forwards,

    Backwards,

    /// <summary>It swings along a single axis.</summary>
    Pulsating,
}

/// <summary>
/// A harmonic order that reaches a plane or an axis; <paramref name="InPart"/> if it also reaches other planes.
/// </summary>
internal readonly record struct Landing(int Order, Sense Sense, bool InPart);

/// <summary>Finds where the harmonics of a balanced set land, from the phases' real angles.</summary>
internal sealed class HarmonicMap
{
    private readonly Winding winding;
    private readonly List<(int Order, Complex[] Set)> balancedSets = [];

    public HarmonicMap(Winding winding)
    {
        this.winding = winding;
        var angles = Enumerable.Range(0, winding.Phases).Select(column => winding.Wave(1, column).ToComplex()).ToArray();
        var set = angles.Select(_ => Complex.One).ToArray();
        for (var order = 0; order <= HighestOrder; order++)
        {
            // Even orders belong to no plane of an asymmetric winding; they spread over many.
            if (!winding.IsAsymmetric || order % 2 == 1)
            {
                balancedSets.Add((order, set));
            }

            set = [.. set.Zip(angles, Complex.Multiply)];
        }
    }

    /// <summary>Far enough to show every plane in both senses, and the orders that a drive usually meets.</summary>
    public int HighestOrder => Math.Max(25, winding.Period + 1);

    public IEnumerable<Landing> Landings(Row row)
    {
        var plane = row.Kind is RowKind.Cosine or RowKind.Sine;
        var wave = Enumerable.Range(0, winding.Phases)
            .Select(column => plane ? row.Phasor(winding, column).ToComplex() : row.Wave(winding, column).High).ToArray();

        // What a harmonic gives that lands whole.
        var whole = plane ? 2 * row.Norm(winding) : winding.Phases;
        foreach (var (order, set) in balancedSets)
        {
            Complex forwards = default, backwards = default;
            for (var column = 0; column < wave.Length; column++)
            {
                forwards += wave[column] * Complex.Conjugate(set[column]);
                backwards += wave[column] * set[column];
            }

            var (ahead, behind) = (forwards.Norm() / (whole * whole), backwards.Norm() / (whole * whole));
            if (ahead > 1e-12)
            {
                yield return new(order, plane ? Sense.Forwards : Sense.Pulsating, plane && ahead < 1 - 1e-9);
            }

            if (plane && behind > 1e-12)
            {
                yield return new(order, Sense.Backwards, behind < 1 - 1e-9);
            }
        }
    }
}
