using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>The options that put a winding's phases at given angles, with each kind of rows that it can have.</summary>
internal sealed class Layouts(Angles angles, Scope scope, Effort effort)
{
    private readonly int phases = angles.Degrees.Length;

    /// <summary>For the α and β of the whole machine.</summary>
    public IEnumerable<TransformOptions> OfMachine() =>
        from layout in Placed(size => size == (scope.PhasesPerSet ?? size))
        from options in WithRows(layout)
        select options;

    /// <summary>For the planes of single sets.</summary>
    public IEnumerable<TransformOptions> OfSets(int phasesPerSet) =>
        Placed(size => size == phasesPerSet).Select(layout => layout with { Planes = Planes.PerSet });

    private IEnumerable<TransformOptions> WithRows(TransformOptions layout)
    {
        yield return layout;
        var size = layout.PhasesPerSet ?? OptionRules.UsualSetSize(phases, layout.Asymmetric);
        if (size > 1 && size < phases && !(layout.Asymmetric && phases == 2 * size))
        {
            yield return layout with { ZeroSequence = ZeroSequence.PerSet };
        }

        if (size > 1 && size < phases && size % 2 == 1)
        {
            yield return layout with { Planes = Planes.CommonDifferential };
        }
    }

    private IEnumerable<TransformOptions> Placed(Func<int, bool> isWanted)
    {
        var sizes = OptionRules.SetSizes(phases, asymmetric: true).Where(isWanted).OrderBy(size => size == 1);
        return scope.HasFreeSets ? sizes.SelectMany(Free) : Symmetric(isWanted).Concat(sizes.SelectMany(Asymmetric));
    }

    /// <summary>The sets of a symmetric winding make no difference to its angles.</summary>
    private IEnumerable<TransformOptions> Symmetric(Func<int, bool> isWanted)
    {
        var star = new Winding(phases, phases, asymmetric: false);
        return from order in phases > 2 ? Orders(star) : []
               from size in OptionRules.SetSizes(phases, asymmetric: false).Where(isWanted).OrderBy(size => size != phases)
               select Describe(Plain(size, asymmetric: false), order.Select(phase => Wiring.Degrees(star, phase)));
    }

    private IEnumerable<TransformOptions> Asymmetric(int size)
    {
        if (size == 1)
        {
            var single = new Winding(phases, size, asymmetric: true);
            return Orders(single).Select(order =>
                Describe(Plain(size, asymmetric: true), order.Select(phase => Wiring.Degrees(single, phase))));
        }

        var shifts = new Shifts(angles, size);
        return from possible in shifts.Possible()
               let rough = new Winding(phases, size, asymmetric: true, SetAngle.Spaced(possible, phases / size))
               from order in Orders(rough)
               from shift in shifts.Refined(rough, possible, order)
               let correction = Wiring.Lead(shift ?? (180d / phases), possible, 360d / size)
               let degrees = order.Select(phase => Wiring.Degrees(rough, phase) + (phase.Coil / size * correction))
               select Describe(Plain(size, asymmetric: true) with { SetShiftDegrees = shift }, degrees);
    }

    private IEnumerable<TransformOptions> Free(int size) =>
        from starts in FreeSets.Of(angles, size).TakeWhile(_ => !effort.IsSpent)
        let layout = Plain(size, asymmetric: true) with { SetDegrees = new(starts) }
        let winding = OptionRules.ToWinding(layout)
        from order in Orders(winding)
        select Describe(layout, order.Select(phase => Wiring.Degrees(winding, phase)));

    private IEnumerable<Terminal[]> Orders(Winding winding) => effort.Spend(passes: 2) ? ColumnOrders.Of(angles, winding) : [];

    private TransformOptions Plain(int size, bool asymmetric) => new()
    {
        Phases = phases,
        Asymmetric = asymmetric,
        PhasesPerSet = size == OptionRules.UsualSetSize(phases, asymmetric) ? null : size,
    };

    /// <summary>Adds the columns' angles, unless they go set by set.</summary>
    private static TransformOptions Describe(TransformOptions layout, IEnumerable<double> degrees)
    {
        var winding = OptionRules.ToWinding(layout);
        var listed = degrees.Select(angle => Math.Round(angle + 360, 4) % 360).Select(angle => Math.Round(angle, 4)).ToList();
        var isInOrder = listed.Index().All(phase => Math.Abs(Wiring.Difference(phase.Item, winding.Degrees(phase.Index))) < 1e-3);
        return isInOrder ? layout : layout with { PhaseDegrees = new(listed) };
    }
}
