using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>The ways to read a winding's rows, before their gains, off Fourier transforms.</summary>
internal static class WindingAlgorithms
{
    /// <summary>Adds a method's sums to a network, and returns the way to the complex value of any plane or axis.</summary>
    private delegate Func<Row, Signal> Spectrum(Fourier fourier, Winding winding, IReadOnlyList<Term> phases);

    public static IEnumerable<Algorithm> For(Transform transform)
    {
        var winding = transform.Winding;
        if (transform.Options.Planes != Planes.Harmonic)
        {
            yield return Rows(transform, MixedSets, largestFactorFirst: true);
            yield break;
        }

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
        var winding = transform.Winding;
        var fourier = new Fourier(network, largestFactorFirst);
        var bin = spectrum(fourier, winding, phases);
        Term Read(Row row) => row.Kind switch
        {
            RowKind.Set => fourier.Transform(Pick(phases, winding.ColumnsAround(row.Index)))[0].Re,
            RowKind.Sine => bin(row).Im,
            _ => bin(row).Re,
        };
        return [.. transform.Rows.Select(Read)];
    };

    /// <summary>
    /// One transform over all positions. An asymmetric winding fills half of them; for odd harmonics, a phase counts the same
    /// as its negative half a turn on, which fills the rest.
    /// </summary>
    private static Func<Row, Signal> WholeCircle(Fourier fourier, Winding winding, IReadOnlyList<Term> phases)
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
        return row => bins[Arithmetic.Modulo(row.Index, winding.Period)];
    }

    /// <summary>
    /// A transform of each set, a turn by the set's angle, and a transform across the sets. This holds for any shift, because
    /// harmonics that are equal modulo Period/l differ only by whole l-ths of a turn from set to set.
    /// </summary>
    private static Func<Row, Signal> SetBySet(Fourier fourier, Winding winding, IReadOnlyList<Term> phases)
    {
        var turned = TurnedSets(fourier, winding, phases, [.. Enumerable.Range(0, winding.Sets).Select(winding.ColumnsAround)]);
        var families = new Dictionary<int, Signal[]>();
        return row =>
        {
            var harmonic = Arithmetic.Modulo(row.Index, winding.Period);
            var member = Math.DivRem(harmonic, winding.Period / winding.Sets, out var lowest);
            if (!families.TryGetValue(lowest, out var bins))
            {
                bins = families[lowest] = fourier.Transform(turned(lowest));
            }

            return bins[member];
        };
    }

    /// <summary>
    /// A transform of each set and a turn by the set's angle; for common and differential planes, a few sums more.
    /// </summary>
    private static Func<Row, Signal> MixedSets(Fourier fourier, Winding winding, IReadOnlyList<Term> phases)
    {
        var columns = Enumerable.Range(0, winding.Sets).Select(set => FromAnAxis(winding, winding.ColumnsAround(set)));
        var turned = TurnedSets(fourier, winding, phases, [.. columns]);
        var byHarmonic = new Dictionary<int, Signal[]>();
        return row =>
        {
            if (!byHarmonic.TryGetValue(row.Index, out var planes))
            {
                var sets = turned(row.Index);
                planes = byHarmonic[row.Index] = row.Mix.Planes == Planes.PerSet ? sets : Contrasts(fourier, sets);
            }

            return planes[row.Mix.Number];
        };
    }

    /// <summary>
    /// The sum of all sets, and each set against those after it. One running sum from the last set serves them all.
    /// </summary>
    private static Signal[] Contrasts(Fourier fourier, Signal[] sets)
    {
        var planes = new Signal[sets.Length];
        var later = sets[sets.Length - 1];
        for (var number = sets.Length - 1; number > 0; number--)
        {
            var scale = new SetMix(Planes.CommonDifferential, number).DifferentialScale(sets.Length);
            planes[number] = scale * fourier.Sum((sets.Length - number) * sets[number - 1], -later);
            later = fourier.Sum(sets[number - 1], later);
        }

        planes[0] = later;
        return planes;
    }

    /// <summary>Transforms each set, and returns the way to every set's share of a harmonic in the machine's frame.</summary>
    private static Func<int, Signal[]> TurnedSets(Fourier fourier, Winding winding, IReadOnlyList<Term> phases, List<int[]> sets)
    {
        var spectra = sets.ConvertAll(columns => fourier.Transform(Pick(phases, columns)));
        Signal Share(int set, int harmonic) =>
            fourier.Turn(spectra[set][harmonic % winding.PhasesPerSet], winding.Wave(harmonic, sets[set][0]));
        return harmonic => [.. sets.Select((_, set) => Share(set, harmonic))];
    }

    /// <summary>
    /// Starts a set at a phase that lies on the α or β axis, if it has one. Turning by that angle costs nothing.
    /// </summary>
    private static int[] FromAnAxis(Winding winding, int[] columns)
    {
        var onAxis = Array.FindIndex(columns, column => winding.Wave(1, column) is { Cos.IsZero: true } or { Sin.IsZero: true });
        var start = Math.Max(0, onAxis);
        return [.. columns.Skip(start), .. columns.Take(start)];
    }

    private static Signal[] Pick(IReadOnlyList<Term> phases, int[] columns) =>
        [.. columns.Select(column => new Signal(phases[column]))];
}
