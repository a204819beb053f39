using System.Text;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.C;
using MultiphaseVsd.Tool.C.FixedPoint;
using MultiphaseVsd.Tool.C.Syntax;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>The errors and ranges of the code that <c>vsd c</c> makes in fixed point.</summary>
internal static class FixedPointReport
{
    public static string Print(Transform transform, FixedFormat format)
    {
        var introduction =
            $"In {format.Name}, 2^{format.Bits} stands for 1, and theta is not in radians: 2^{format.Width} is one turn. " +
            "For any input, each result is the exact one, saturated, within the error below. " +
            "None can saturate while every input lies within plus or minus the safe input.";
        var text = new StringBuilder().AppendJoin('\n', Prose.Wrap(introduction, 100)).Append("\n\n");
        text.Append(Row("Conversion", "Error in LSB", "Safe input", "Of full scale"));
        text.Append(Row(new string('-', 23), new string('-', 12), new string('-', 10), new string('-', 13)));
        foreach (var plan in FixedConversions.Plan(transform, format, new CNames(transform, "described", functionPrefix: null)))
        {
            var share = Math.Floor(1e4 * plan.SafeInput / format.FullScale) / 1e4;
            text.Append(Row(
                $"{plan.Conversion.Source} to {plan.Conversion.Target}",
                NumberText.Fixed(plan.StatedError, 1),
                $"{plan.SafeInput}",
                NumberText.Fixed(share, 4)));
        }

        return text.ToString();
    }

    private static string Row(string conversion, string error, string input, string share) =>
        $"{conversion,-23}  {error,12}  {input,10}  {share,13}\n";
}
