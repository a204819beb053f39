using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>The options that put a winding's phases at given angles, with each kind of rows that it can have.</summary>
internal sealed class Layouts(Angles angles, Effort effort)
{
    private readonly int phases = angles.Degrees.Length;

    /// <summary>For the α and β of the whole machine.</summary>
    public IEnumerable<TransformOptions> OfMachine() =>
        from layout in Placed(size => true)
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

    private IEnumerable<TransformOptions> Placed(Func<int, bool> isWanted) =>
        Symmetric(isWanted).Concat(OptionRules.SetSizes(phases, asymmetric: true).Where(isWanted).OrderBy(size => size == 1)
            .SelectMany(Asymmetric));

    /// <summary>The sets of a symmetric winding make no difference to its angles.</summary>
    private IEnumerable<TransformOptions> Symmetric(Func<int, bool> isWanted)
    {
        var star = new Winding(phases, phases, asymmetric: false, setShiftDegrees: null);
        return from order in phases > 2 ? Orders(star) : []
               from size in OptionRules.SetSizes(phases, asymmetric: false).Where(isWanted).OrderBy(size => size != phases)
               select Describe(size, asymmetric: false, shift: null, order.Select(phase => Wiring.Degrees(star, phase)));
    }

    private IEnumerable<TransformOptions> Asymmetric(int size)
    {
        if (size == 1)
        {
            var single = new Winding(phases, size, asymmetric: true, setShiftDegrees: null);
            return Orders(single).Select(order =>
                Describe(size, asymmetric: true, shift: null, order.Select(phase => Wiring.Degrees(single, phase))));
        }

        var shifts = new Shifts(angles, size);
        return from possible in shifts.Possible()
               let rough = new Winding(phases, size, asymmetric: true, possible)
               from order in Orders(rough)
               from shift in shifts.Refined(rough, order)
               let correction = Angles.Lead(shift ?? (180d / phases), possible, 360d / size)
               let degrees = order.Select(phase => Wiring.Degrees(rough, phase) + (phase.Coil / size * correction))
               select Describe(size, asymmetric: true, shift, degrees);
    }

    private IEnumerable<Terminal[]> Orders(Winding winding) => effort.Spend(passes: 2) ? ColumnOrders.Of(angles, winding) : [];

    private TransformOptions Describe(int size, bool asymmetric, double? shift, IEnumerable<double> degrees)
    {
        var winding = new Winding(phases, size, asymmetric, shift);
        var listed = degrees.Select(angle => Math.Round(angle + 360, 4) % 360).Select(angle => Math.Round(angle, 4)).ToList();
        var isInOrder = listed.Index().All(phase => Math.Abs(Wiring.Difference(phase.Item, winding.Degrees(phase.Index))) < 1e-3);
        return new()
        {
            Phases = phases,
            Asymmetric = asymmetric,
            PhasesPerSet = size == OptionRules.UsualSetSize(phases, asymmetric) ? null : size,
            SetShiftDegrees = shift,
            PhaseDegrees = isInOrder ? null : new(listed),
        };
    }
}
