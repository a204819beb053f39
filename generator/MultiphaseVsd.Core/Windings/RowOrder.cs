using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Chooses a winding's rows: planes, then single axes, then the rows of the sets.</summary>
internal static class RowOrder
{
    public static IReadOnlyList<Row> Of(Winding winding, TransformOptions options)
    {
        var n = winding.Phases;
        if (options.Matrix is not null)
        {
            return [.. Enumerable.Range(0, n).Select(row => new Row(RowKind.Given, row))];
        }

        var setRows = Enumerable.Range(0, winding.Sets).Select(set => new Row(RowKind.Set, set));
        if (options.Planes != Planes.Harmonic)
        {
            return [.. PlanesOfSets(winding, options.Planes), .. setRows];
        }

        var perSet = HasTwoSets(winding) || (options.ZeroSequence == ZeroSequence.PerSet && winding.Sets > 1);
        bool HasRows(int h) => (!winding.IsAsymmetric || h % 2 == 1) && !(perSet && winding.IsZeroSequence(h));
        bool IsAxis(int h) => 2 * h % winding.Period == 0;

        var harmonics = Enumerable.Range(0, (winding.Period / 2) + 1).Where(HasRows).ToList();
        var planes = Reorder(harmonics.FindAll(h => !IsAxis(h)), options.Harmonics, winding);
        List<Row> rows = [.. planes.SelectMany(h => Plane(h)), .. harmonics.Where(IsAxis).Select(h => new Row(RowKind.Axis, h))];
        if (perSet)
        {
            rows.AddRange(setRows);
        }

        return rows;
    }

    /// <summary>How many pairs of rows, from the first, a frame may turn.</summary>
    public static int PlaneCount(Winding winding, IReadOnlyList<Row> rows) =>
        rows[0].Kind == RowKind.Given || HasTwoSets(winding) ? rows.Count / 2 : rows.Count(row => row.Kind == RowKind.Sine);

    /// <summary>The plane h = k of two asymmetric sets has the very rows of those sets.</summary>
    private static bool HasTwoSets(Winding winding) => winding is { IsAsymmetric: true, Sets: 2, PhasesPerSet: > 1 };

    private static Row[] Plane(int harmonic, SetMix mix = default) =>
        [new(RowKind.Cosine, harmonic, mix), new(RowKind.Sine, harmonic, mix)];

    private static List<Row> PlanesOfSets(Winding winding, Planes planes)
    {
        List<Row> rows = [];
        for (var harmonic = 1; harmonic < winding.PhasesPerSet; harmonic += 2)
        {
            for (var number = 0; number < winding.Sets; number++)
            {
                rows.AddRange(Plane(harmonic, new(planes, number)));
            }
        }

        return rows;
    }

    private static IEnumerable<int> Reorder(List<int> planes, EquatableArray<int>? first, Winding winding)
    {
        if (first is null)
        {
            return planes;
        }

        if (first.Count == 0 || first[0] is not (1 or -1))
        {
            throw OptionProblems.HarmonicsStart();
        }

        if (HasTwoSets(winding) && first.Count == planes.Count + 1 && first[planes.Count] == winding.PhasesPerSet)
        {
            first = new(first.Take(planes.Count));
        }

        var picked = new Dictionary<int, int>();
        foreach (var harmonic in first)
        {
            var plane = Math.Min(Arithmetic.Modulo(harmonic, winding.Period), Arithmetic.Modulo(-(long)harmonic, winding.Period));
            if (!planes.Contains(plane))
            {
                throw OptionProblems.HarmonicWithoutPlane(harmonic, planes, winding.Period);
            }

            if (picked.TryGetValue(plane, out var earlier))
            {
                throw OptionProblems.HarmonicRepeated(earlier, harmonic);
            }

            picked[plane] = harmonic;
        }

        return first.Concat(planes.Where(plane => !picked.ContainsKey(plane)));
    }
}
