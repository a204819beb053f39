using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Bodies.Pairwise;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>The modulator's usual case, leg by leg.</summary>
internal sealed class ScalarDutyBody(EmitterContext context, ModulationPlan plan) : DutyBody(context, plan)
{
    private readonly List<string> fields = context.Fields(Shape.Abc);

    protected override string Comparer => DutyMath;

    protected override string Type => Writer.Number;

    protected override string Total => string.Join(" + ", Groups.SelectMany(Voltages));

    protected override List<(string Low, string High)> WriteExtents() =>
        [.. Groups.Select((group, index) => WriteExtent(index, Tree(Voltages(group), Min), Tree(Voltages(group), Max)))];

    protected override string Widest(List<string> spans) => Tree(spans, Wider);

    protected override void WriteDuties()
    {
        for (var group = 0; group < Groups.Count; group++)
        {
            var (anchor, level) = (Quads.Name("anchor", group), Quads.Name("level", group));
            foreach (var field in Groups[group].Select(phase => fields[phase]))
            {
                var duty = $"{ScalarBody.MultiplyAdd}(voltage.{field} - {anchor}, gain, {level})";
                Writer.Code($"duty.{field} = {DutyMath}.Clamp({duty}, lowestDuty, highestDuty);");
            }
        }
    }

    private List<string> Voltages(int[] group) => [.. group.Select(phase => "voltage." + fields[phase])];
}
