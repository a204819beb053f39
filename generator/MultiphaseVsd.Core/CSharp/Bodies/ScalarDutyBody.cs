using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Bodies.Pairwise;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>The modulator's usual case, leg by leg.</summary>
internal sealed class ScalarDutyBody(EmitterContext context, ModulationPlan plan) : DutyBody(context, plan)
{
    private readonly List<string> fields = context.Fields(Shape.Abc);

    protected override string Comparer => DutyMath;

    protected override string Total => string.Join(" + ", Groups.SelectMany(Voltages));

    protected override List<(string Low, string High)> WriteExtents()
    {
        List<(string Low, string High)> extents = [];
        foreach (var group in Groups)
        {
            var number = (extents.Count + 1).Text();
            Declare("low" + number, Tree(Voltages(group), Min));
            Declare("high" + number, Tree(Voltages(group), Max));
            extents.Add(("low" + number, "high" + number));
        }

        return extents;
    }

    protected override string Widest(List<string> spans) => Tree(spans, Wider);

    protected override void WriteDuties(List<(string Low, string High)> extents)
    {
        Writer.Line($"{Writer.Number} anchor = 0, level = {Writer.Literal(0.5)};");
        for (var group = 0; group < Groups.Count; group++)
        {
            if (HasNeutral)
            {
                WriteAnchor(extents[group].Low, extents[group].High);
            }

            foreach (var field in Groups[group].Select(phase => fields[phase]))
            {
                var duty = $"{ScalarBody.MultiplyAdd}(voltage.{field} - anchor, gain, level)";
                Writer.Line($"duty.{field} = {DutyMath}.Clamp({duty}, lowestDuty, highestDuty);");
            }
        }
    }

    private List<string> Voltages(int[] group) => [.. group.Select(phase => "voltage." + fields[phase])];

    private void WriteAnchor(string low, string high)
    {
        var w = Writer;
        using (w.Block($"if (injection == {Injection}.MinMax)"))
        {
            w.Line($"anchor = {w.Literal(0.5)} * ({low} + {high});");
            w.Line($"level = {w.Literal(0.5)} * (lowestDuty + highestDuty);");
        }

        using (w.Block($"else if (injection != {Injection}.None)"))
        {
            w.Line($"bool isHigh = injection == {Injection}.ClampPeak ? {high} >= -{low} : injection == {Injection}.ClampHigh;");
            w.Line($"anchor = isHigh ? {high} : {low};");
            w.Line("level = isHigh ? highestDuty : lowestDuty;");
        }

        w.Gap();
    }
}
