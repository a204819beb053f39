using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// Hands each phase in turn to the runtime's arithmetic of shares, which works in double. Unrolled, all stays in registers; a
/// loop over the fields takes twice as long. A variable's number is that of its phase or group.
/// </summary>
internal sealed class SharingBody(EmitterContext context, SharingPlan plan)
{
    private readonly CSharpWriter w = context.Writer;
    private readonly List<string> fields = context.Fields(Shape.Abc);

    public void WriteTryShare()
    {
        w.Line($"{Runtime}WeightScale scale = default;");
        ForEachPhase((field, _) => $"scale.Add(weights.{field});");
        w.Line("double factor = scale.Factor;");
        ForEachPhase((field, n) => $"double weight{n} = factor * weights.{field};");

        w.Gap();
        w.Line("// The healthy currents for alpha = 1 and for beta = 1, less what a neutral does not let flow.");
        Centre("alpha", phase => w.Literal(plan.Healthy[0][phase]));
        Centre("beta", phase => w.Literal(plan.Healthy[1][phase]));

        w.Gap();
        var amplitude = context.Transform.HealthyAmplitude;
        w.Line($"{Runtime}ShareSolver solver = new {Runtime}ShareSolver(PhaseCount, {w.Literal(amplitude * amplitude)});");
        ForEachPhase((_, n) => $"solver.Add(weight{n}, alpha{n}, beta{n});");
        w.Body("if (!solver.TryInvert())", () => w.Lines(["sharing = default;", "return false;"]));

        w.Gap();
        ForEachPhase((_, n) => $"solver.Solve(weight{n}, alpha{n}, beta{n}, out alpha{n}, out beta{n});");
        Declare("scaled", n => $"weight{n}");
        Declare("forAlpha", n => $"alpha{n}");
        Declare("forBeta", n => $"beta{n}");
        var figures = $"{w.FromDouble}solver.Derating, {w.FromDouble}solver.LossFactor";
        w.Code($"sharing = new Sharing(in scaled, in forAlpha, in forBeta, {figures});");
        w.Line("return true;");
    }

    public void WriteForTorque()
    {
        ForEachPhase((field, n) => $"double weight{n} = weights.{field};");
        Centre("k", phase => "k." + fields[phase]);
        w.Gap();
        ForEachPhase((_, n) => $"double share{n} = weight{n} * k{n};");
        w.Statement($"double gain = torque / ({Sum((_, n) => $"share{n} * k{n}")});", " + ");

        w.Gap();
        w.Line("// Adding 0 turns an open phase's -0 into 0. Only what is finite gives 0 when multiplied by 0.");
        Declare("result", n => $"{ScalarBody.MultiplyAdd}(gain, share{n}, 0)");
        w.Statement($"if ({Sum((field, _) => $"result.{field} * 0")} != 0)", " + ");
        using (w.Indented("{", "}"))
        {
            w.Line("return default;");
        }

        w.Gap();
        w.Line("return result;");
    }

    private static string Number(int index) => (index + 1).Text();

    private IEnumerable<string> Each(Func<string, string, string> text) =>
        fields.Select((field, phase) => text(field, Number(phase)));

    private void ForEachPhase(Func<string, string, string> line) => w.Lines(Each(line));

    private string Sum(Func<string, string, string> term) => Pairwise.Sum([.. Each(term)]);

    private void Declare(string name, Func<string, string> value)
    {
        w.Line($"Abc {name};");
        ForEachPhase((field, n) => $"{name}.{field} = {w.FromDouble}{value(n)};");
    }

    /// <summary>Declares a variable for each phase: its value, less the weighted mean of its group if it has one.</summary>
    private void Centre(string name, Func<int, string> value)
    {
        var groups = plan.Neutrals.Groups;
        if (groups.Count == 0)
        {
            w.Lines(plan.Neutrals.Legs.Select(phase => $"double {name}{Number(phase)} = {value(phase)};"));
        }

        for (var group = 0; group < groups.Count; group++)
        {
            var mean = $"{name}Mean{Number(group)}";
            w.Line($"{Runtime}WeightedMean {mean} = default;");
            w.Lines(groups[group].Select(phase => $"{mean}.Add(weight{Number(phase)}, {value(phase)});"));
            w.Lines(groups[group].Select(phase => $"double {name}{Number(phase)} = {mean}.Distance({value(phase)});"));
        }
    }
}
