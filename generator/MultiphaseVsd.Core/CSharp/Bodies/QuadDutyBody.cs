using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Modulation;
using static MultiphaseVsd.Core.CSharp.Bodies.Pairwise;
using static MultiphaseVsd.Core.CSharp.Bodies.Quads;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// The modulator's usual case, four legs at a time. Each group has a lane for its lowest and highest voltage; a lone group
/// has all four.
/// </summary>
internal sealed class QuadDutyBody(EmitterContext context, ModulationPlan plan) : DutyBody(context, plan)
{
    private readonly Quads quads = new(context);

    protected override string Comparer => Steps;

    protected override string Type => Quads.Type;

    protected override string Total => $"{Vectors}.Sum({string.Join(" + ", Legs)})";

    private List<string> Legs => [.. quads.All.Select((_, quad) => Name("legs", quad))];

    private bool IsOneGroup => Groups.Count == 1;

    protected override List<(string Low, string High)> WriteExtents()
    {
        for (var quad = 0; quad < quads.All.Count; quad++)
        {
            Declare(Name("legs", quad), quads.Load("voltage", quads.All[quad]), Quads.Type);
        }

        if (IsOneGroup)
        {
            return [WriteExtent(0, $"{Steps}.Lowest({Tree(Legs, Min)})", $"{Steps}.Highest({Tree(Legs, Max)})")];
        }

        List<(string Low, string High)> extents = [];
        var members = 0;
        foreach (var groups in ByFour(Groups))
        {
            List<string> names = [];
            for (var member = 0; member < groups[0].Length; member++)
            {
                names.Add(Name("members", members++));
                var legs = Array.ConvertAll(groups, group => group[member]);
                var isAlone = legs.Distinct().Count() == 1;
                Declare(names[member], isAlone ? quads.Load("voltage", legs) : Pick("legs", legs), Quads.Type);
            }

            extents.Add(WriteExtent(extents.Count, Tree(names, Min), Tree(names, Max)));
        }

        return extents;
    }

    protected override string Widest(List<string> spans) =>
        IsOneGroup ? $"({spans[0]})[0]" : $"{Steps}.Widest({Tree(spans, Wider)})";

    protected override void WriteDuties()
    {
        Writer.Line($"{CSharpWriter.Unsafe}.SkipInit(out duty);");
        foreach (var (quad, index) in quads.All.Select((quad, index) => (quad, index)))
        {
            int[] lanes = [.. quad.Select((leg, lane) => IsOneGroup ? lane : GroupOf(leg))];
            var arguments = $"{Name("legs", index)}, {Pick("anchor", lanes)}, {Pick("level", lanes)}";
            Declare(Name("duties", index), $"{Steps}.Duty({arguments}, gain, lowestDuty, highestDuty)", Quads.Type);
            quads.Store("duty", quad, Name("duties", index));
        }
    }

    private int GroupOf(int leg) => Groups.TakeWhile(group => !group.Contains(leg)).Count();
}
