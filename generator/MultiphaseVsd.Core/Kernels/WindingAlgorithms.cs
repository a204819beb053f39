using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>The ways to read a winding's rows, before their gains, off Fourier transforms.</summary>
internal static class WindingAlgorithms
{
    private delegate Func<int, Signal> Spectrum(Fourier fourier, Winding winding, IReadOnlyList<Term> phases);

    public static IEnumerable<Algorithm> For(Transform transform)
    {
        var winding = transform.Winding;
        if (!winding.IsShifted)
        {
            yield return Rows(transform, WholeCircle, largestFactorFirst: true);
            if (Arithmetic.PrimeFactors(winding.Period).Count() > 1)
            {
                yield return Rows(transform, WholeCircle, largestFactorFirst: false);
            }
        }

        if (winding is { Sets: > 1, PhasesPerSet: > 1 })
        {
            yield return Rows(transform, SetBySet, largestFactorFirst: true);
        }
    }

    private static Algorithm Rows(Transform transform, Spectrum spectrum, bool largestFactorFirst) => (network, phases) =>
    {
        var fourier = new Fourier(network, transform.Winding, largestFactorFirst);
        var bin = spectrum(fourier, transform.Winding, phases);
        return
        [
            .. transform.Rows.Select(row => row.Kind switch
            {
                RowKind.Set => fourier.Transform(Set(transform.Winding, phases, row.Index))[0].Re,
                RowKind.Sine => bin(row.Index).Im,
                _ => bin(row.Index).Re,
            }),
        ];
    };

    /// <summary>
    /// One transform over all positions. An asymmetric winding fills half of them; for odd harmonics, a phase counts the same
    /// as its negative half a turn on, which fills the rest.
    /// </summary>
    private static Func<int, Signal> WholeCircle(Fourier fourier, Winding winding, IReadOnlyList<Term> phases)
    {
        var circle = new Signal[winding.Period];
        for (var column = 0; column < phases.Count; column++)
        {
            var position = winding.Position(column);
            circle[position] = new((winding.IsAsymmetric ? 0.5 : 1) * phases[column]);
            if (winding.IsAsymmetric)
            {
                circle[(position + winding.Phases) % winding.Period] = -circle[position];
            }
        }

        var bins = fourier.Transform(circle);
        return harmonic => bins[Arithmetic.Modulo(harmonic, winding.Period)];
    }

    /// <summary>
    /// A transform of each set, a turn by the set's angle, and a transform across the sets. This holds for any shift, because
    /// harmonics that are equal modulo Period/l differ only by whole l-ths of a turn from set to set.
    /// </summary>
    private static Func<int, Signal> SetBySet(Fourier fourier, Winding winding, IReadOnlyList<Term> phases)
    {
        var k = winding.PhasesPerSet;
        var sets = Enumerable.Range(0, winding.Sets).Select(set => fourier.Transform(Set(winding, phases, set))).ToList();
        var families = new Dictionary<int, Signal[]>();
        return harmonic =>
        {
            var family = Math.DivRem(Arithmetic.Modulo(harmonic, winding.Period), winding.Period / winding.Sets, out var lowest);
            if (!families.TryGetValue(lowest, out var bins))
            {
                families[lowest] = bins = fourier.Transform(
                    [.. sets.Select((set, s) => fourier.Turn(set[lowest % k], winding.Wave(lowest, s * k)))]);
            }

            return bins[family];
        };
    }

    private static Signal[] Set(Winding winding, IReadOnlyList<Term> phases, int set) =>
        [.. phases.Skip(set * winding.PhasesPerSet).Take(winding.PhasesPerSet).Select(phase => new Signal(phase))];
}
