using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>One method of an unrolled kernel: a loop with one sample in each lane, generic over the vector width.</summary>
/// <param name="context">The class.</param>
/// <param name="program">The linear part.</param>
/// <param name="conversion">To or from d-q. The caller's type of angles may leave the rotation out.</param>
internal sealed class LaneLoop(EmitterContext context, KernelProgram program, Conversion conversion)
{
    private readonly CSharpWriter w = context.Writer;
    private readonly BatchPlan plan = context.Plan.Batches;
    private readonly bool forward = conversion.Target == Shape.Dq;
    private readonly List<KernelLines> steps = [];

    public ValueNames Scope { get; } = context.NewScope();

    public List<string> InputNames { get; } = context.Locals(conversion.Source == Shape.Abc ? Shape.Abc : Shape.AlphaBeta);

    /// <summary>The statements that take the results away, each of which is written as early as it can be.</summary>
    public List<KernelLines> Outgoing { get; } = [];

    public void WriteRows()
    {
        var inputs = InputNames.Select(LoadRow).ToList();
        var outputs = Compute(inputs);
        for (var row = 0; row < outputs.Count; row++)
        {
            string[] fetch = plan.Prefetches ? [$"block.FetchRow<TVector>({row.Text()});"] : [];
            var store = $"lanes.Store(block.DestinationRow({row.Text()}), {outputs[row].Name});";
            Store([.. fetch, store], inputs[row], plan.StoresInOrder ? outputs : [outputs[row]]);
        }

        Write("Rows", plan.HoistsConstants);
    }

    public static Variable Define(string name, string expression, params IEnumerable<Variable> operands) =>
        new(name, new([$"TVector {name} = {expression};"], [.. operands.Select(operand => operand.Definition)]));

    private Variable LoadRow(string name, int row) => Define(Scope.Take(name), $"lanes.Load(block.SourceRow({row.Text()}))");

    public List<Variable> Compute(List<Variable> inputs)
    {
        var values = forward ? [.. inputs] : Rotate(inputs);
        var names = Scope.Of(program, values.Select(value => value.Name), context.Locals(forward ? Shape.AlphaBeta : Shape.Abc));
        if (plan.ReusesVariables)
        {
            ValueNames.Reuse(program, names);
        }

        var printer = new LanePrinter(w);
        var declared = new HashSet<string>();
        foreach (var step in program.Steps)
        {
            var name = names[values.Count];
            var operands = step.Select(term => values[term.Value].Definition).ToList();
            var statement = new KernelLines(printer.Print(step, declared.Add(name) ? "TVector" : null, name, names), operands);
            steps.Add(statement);
            values.Add(new(name, statement));
        }

        // The matrix is regular, so no output is zero.
        var outputs = program.Outputs.Select(output => values[output!.Value]).ToList();
        return forward ? Rotate(outputs) : outputs;
    }

    /// <summary>The test of the type is settled when the JIT compiles the kernel.</summary>
    private static string[] IfTurning(params IEnumerable<string> lines) =>
        [$"if (typeof(TAngles) != typeof({Runtime}NoAngles))", "{", .. lines.Select(line => "    " + line), "}"];

    private List<Variable> Rotate(List<Variable> components)
    {
        var turned = components.ToList();
        var plane = 0;
        foreach (var (row, _) in context.Transform.Frame.Turning)
        {
            (turned[row], turned[row + 1]) = RotatePlane(components[row], components[row + 1], plane++);
        }

        return turned;
    }

    /// <summary>Turns one plane. Only those that turn are counted in <paramref name="plane"/>.</summary>
    private (Variable X, Variable Y) RotatePlane(Variable x, Variable y, int plane)
    {
        var (cos, sin) = (Scope.Next("cosine"), Scope.Next("sine"));
        var load = IfTurning($"default(TAngles).Load<TLanes, TVector>(ref block, {plane.Text()}, out {cos}, out {sin});");
        var angle = new KernelLines([$"TVector {cos} = default, {sin} = default;", .. load]);
        if (plane == 0)
        {
            // The first plane's angle may be a long chain of operations, so it starts before everything else.
            steps.Insert(0, angle);
        }

        var (newX, newY) = (Scope.Next("turned"), Scope.Next("turned"));
        var (first, second) = forward ? ("MultiplyAdd", "MultiplySubtract") : ("MultiplySubtract", "MultiplyAdd");
        var turn = IfTurning(
            $"{newX} = lanes.{first}({y.Name}, {sin}, lanes.Multiply({x.Name}, {cos}));",
            $"{newY} = lanes.{second}({x.Name}, {sin}, lanes.Multiply({y.Name}, {cos}));");
        string[] lines = [$"TVector {newX} = {x.Name}, {newY} = {y.Name};", .. turn];
        var rotation = new KernelLines(lines, x.Definition, y.Definition) { AlsoAfter = angle };
        if (forward)
        {
            Outgoing.Add(rotation);
        }

        return (new(newX, rotation), new(newY, rotation));
    }

    /// <summary>In place, a store overwrites what <paramref name="load"/> reads.</summary>
    public void Store(string[] lines, Variable load, params IEnumerable<Variable> values) =>
        Outgoing.Add(new(lines, [.. values.Select(value => value.Definition)]) { AlsoAfter = load.Definition });

    public IDisposable Begin(string method)
    {
        w.Line($"public void {method}<TLanes, TVector, TAngles>(in {Runtime}Block start)");
        return w.Block($"    where TLanes : struct, {Runtime}ILanes<TVector> where TAngles : struct, {Runtime}IAngles");
    }

    public void Write(string method, bool hoistsConstants, params string[] opening)
    {
        w.Gap();
        w.Hint("Apart");
        using (Begin(method))
        {
            w.Lines(opening);
            w.Line("TLanes lanes = default;");
            w.Line($"{Runtime}Block block = start;");
            w.Gap();
            w.Line("// Each lane holds one sample. The test is always true; it keeps the JIT from spilling hoisted constants.");
            using (w.Block("do"))
            using (w.Block(hoistsConstants ? "if (block.IsReadyOrHoists<TVector, TAngles>())" : "if (block.IsReady)"))
            {
                w.Lines(Schedule.Order(steps, Outgoing));
            }

            w.Line("while (block.MoveNext());");
        }
    }

    private sealed class LanePrinter(CodeWriter w) : StepPrinter(w, "lanes.ScaleAdd")
    {
        protected override string Scale(Term term, string value) => $"lanes.Scale({Factor(term)}, {value})";

        protected override string Add(string sum, Term term, string value) =>
            $"lanes.{(term.IsPlain ? "Add" : "Subtract")}({sum}, {value})";
    }
}
