using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.C.FixedPoint;
using MultiphaseVsd.Tool.C.Syntax;

namespace MultiphaseVsd.Tool.C;

/// <summary>
/// The conversions in Q15 or Q31. None calls another, since the values between a matrix and a rotation may exceed the format.
/// </summary>
internal sealed class FixedConversions(CWriter w, Transform transform, CNames names, CParts parts, FixedFormat format)
    : CConversions(w, transform, names, parts)
{
    private readonly Dictionary<Conversion, FixedConversion> plans =
        Plan(transform, format, names).ToDictionary(plan => plan.Conversion);

    protected override string RotationFromAngle => "rotation_from_turns";

    /// <exception cref="InputException">The format cannot hold the range of a given matrix.</exception>
    public static IEnumerable<FixedConversion> Plan(Transform transform, FixedFormat format, CNames names) =>
        InOrder(transform).Select(new FixedPlanner(transform, format, names).Plan);

    protected override void WriteHelpers()
    {
        Parts.Include("saturation");
        Parts.IncludeForFormat("turning");
        if (!plans.Values.Any(plan => plan.Body.UsesInt64))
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

    protected override void WriteFunction(Conversion conversion, string summary, string signature)
    {
        var plan = plans[conversion];
        var promise = $"Within {NumberText.Brief(plan.StatedError)} LSB. Inputs within +-{plan.SafeInput} cannot saturate it.";
        using var function = W.Function($"{summary} {promise}", signature);
        W.Lines(plan.Body.Lines);
        W.Line("return output;");
    }
}
