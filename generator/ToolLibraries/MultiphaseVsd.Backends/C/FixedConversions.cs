using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.C;

/// <summary>
/// The conversions in Q15 or Q31. None calls another, since the values between a matrix and a rotation may exceed the format.
/// </summary>
internal sealed class FixedConversions(CWriter w, Transform transform, CNames names, CParts parts, FixedFormat format)
    : CConversions(w, names, parts)
{
    private readonly List<FixedGraph> plans = FixedPlanner.PlanAll(transform, format);

    protected override string RotationFromAngle => "rotation_from_turns";

    protected override IEnumerable<ConversionGraph> Graphs => plans.Select(plan => plan.Source);

    protected override void WriteHelpers()
    {
        Parts.Include("saturation");
        Parts.IncludeForFormat("turning");
        if (!plans.Exists(plan => plan.Roles.Keys.Any(id => plan.Values[id].Width == 64)))
        {
            return;
        }

        Parts.Include("narrowing");
        if (format.WideWidth < 64)
        {
            Parts.Copy("rounding", new Dictionary<string, string>
            {
                ["vsd_wide_t"] = "int64_t",
                ["vsd_impl_floor"] = Names.Helper("floor64"),
                ["vsd_impl_round"] = Names.Helper("round64"),
            });
        }
    }

    protected override void WriteFunction(ConversionGraph graph, string summary, string signature)
    {
        var plan = plans.Single(candidate => candidate.Source == graph);
        var promise = $"Within {NumberText.Brief(plan.StatedError)} LSB. Inputs within +-{plan.SafeInput} cannot saturate it.";
        using var function = W.Function($"{summary} {promise}", signature);
        new FixedBody(W, Names, plan).Write();
    }
}
