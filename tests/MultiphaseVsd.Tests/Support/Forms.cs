using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;
using Conversion = MultiphaseVsd.Core.Windings.Conversion;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Which forms of code a winding gets, as its plan says.</summary>
internal static class Forms
{
    /// <summary>The windings that run on every host, with a neutral for each set. Between them, they take every form.</summary>
    public static Spec[] Witnesses { get; } =
    [
        new(9, true),
        new(3) { Precision = VsdPrecision.Double },
        new(5) { FrameSpeeds = [1, -3], Alignment = VsdAlignment.QAxis },
        new(32, true) { FrameSpeeds = [1, 0, 5], Precision = VsdPrecision.Double },
        new(47),
        new(21, true),
        new(48, true),
    ];

    public static Host Host { get; } = new(new([]), new([new("partial class", "W", new([]))]));

    public static VsdNeutral NeutralOf(Spec spec) => Oracle.SetSize(spec) > 1 ? VsdNeutral.PerSet : VsdNeutral.Independent;

    public static Drive DriveOf(Spec spec)
    {
        var transform = spec.ToTransform();
        var modulation = new NeutralOptions { Neutral = (Neutral)NeutralOf(spec) };
        return new(transform) { Modulation = spec.Matrix is null ? new(transform, modulation) : null };
    }

    public static KernelPlan Plan(Spec spec)
    {
        var drive = DriveOf(spec);
        return new KernelPlanner(drive, new ConversionGraphs(drive.Transform, default), Tuning.Default).Plan();
    }

    /// <summary>Every choice that changes the code, and not only a hint to the JIT.</summary>
    public static IEnumerable<string> Of(KernelPlan plan)
    {
        foreach (var sample in plan.Samples.Values)
        {
            yield return $"sample {sample.Form}";
            yield return $"first plane {sample.FirstPlane}";
            yield return $"columns with {sample.Sums.DefaultIfEmpty().Max()} sums";
            yield return $"columns stored in quads {sample.Form == SampleForm.Columns && sample.StoresQuads}";
        }

        foreach (var conversion in Conversion.All)
        {
            yield return $"structs {plan.Batches.FormOf(conversion, planar: false)}, Park alone {conversion.IsRotationAlone}";
        }

        if (plan.Batches.IsUnrolled)
        {
            yield return $"structs {plan.Batches.Structs}";
            foreach (var flag in typeof(BatchPlan).GetProperties().Where(property => property.PropertyType == typeof(bool)))
            {
                yield return $"{flag.Name} {flag.GetValue(plan.Batches)}";
            }
        }

        yield return $"modulator {plan.Modulator!.Legs}";
        yield return $"pairs unrolled {plan.Modulator.UnrollsPairs}";
    }
}
