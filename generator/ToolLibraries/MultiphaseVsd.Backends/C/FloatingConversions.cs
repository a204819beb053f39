using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.C;

/// <summary>The conversions in float or double. One of two nodes calls the functions of both.</summary>
internal sealed class FloatingConversions(CWriter w, Transform transform, CNames names, CParts parts)
    : CConversions(w, names, parts)
{
    /// <summary>With fewer, the short cut for the first plane gains nothing.</summary>
    private const int FewestPhasesForShortCut = 5;

    /// <summary>With fewer, it gains a microcontroller too little for its test and its flash.</summary>
    private const int FewestPhasesForShortCutEverywhere = 10;

    private bool HasShortCut => transform.Winding.Phases >= FewestPhasesForShortCut;

    protected override string RotationFromAngle => "rotation_from_radians";

    protected override IEnumerable<ConversionGraph> Graphs => new ConversionGraphs(transform).All;

    protected override void WriteHelpers()
    {
        Parts.Include("mul_add");
        if (HasShortCut)
        {
            Parts.Include("bits");
        }
    }

    protected override void WriteFunction(ConversionGraph graph, string summary, string signature)
    {
        var cost = graph.Nodes is [LinearNode only] ? $" {only.Program.Cost}." : "";
        using var function = W.Function(summary + cost, signature);
        switch (graph.Nodes)
        {
            case [LinearNode linear]:
                WriteProgram(linear);
                break;
            case [RotationNode rotation]:
                WriteRotation(rotation);
                break;
            case [var rotation, var linear] when HasShortCut && FirstPlanePrinter.Serves(graph):
                WriteFromDq(graph, rotation, linear);
                break;
            default:
                WriteCalls(graph);
                break;
        }
    }

    private void WriteCalls(ConversionGraph graph) => W.Line($"return {graph.Nodes.Aggregate("input", Call)};");

    private string Call(string argument, Node node)
    {
        var function = Names.Function(node.Conversion);
        return node is RotationNode ? $"{function}_cos_sin({argument}, cos_theta, sin_theta)" : $"{function}({argument})";
    }

    private void WriteFromDq(ConversionGraph graph, Node rotation, Node linear)
    {
        if (transform.Winding.Phases >= FewestPhasesForShortCutEverywhere)
        {
            WriteShortCut(graph, rotation, linear);
            return;
        }

        W.Line("#if defined(MULTIPHASE_VSD_64_BITS)");
        WriteShortCut(graph, rotation, linear);
        W.Line("#else");
        WriteCalls(graph);
        W.Line("#endif");
    }

    private void WriteShortCut(ConversionGraph graph, Node rotation, Node linear)
    {
        var components = Names.Fields(Shape.AlphaBeta).ConvertAll(field => "turned." + field);
        var others = components.Skip(2).Select(component => $"{Names.Function("impl_bits")}({component})");
        W.Line($"const {Names.Type(Shape.AlphaBeta)} turned = {Call("input", rotation)};");
        W.Statement($"const {Parts["vsd_bits_t"]} others = {string.Join(" | ", others)};", " | ");
        W.Line($"{Names.Type(Shape.Abc)} output;");
        using (W.Block("if ((others << 1U) == 0U)"))
        {
            W.Comment(FirstPlanePrinter.Reason + " The shift drops the zeros' signs.");
            var phases = new FirstPlanePrinter(W, Names.Function("mul_add")).Phases(graph, components[0], components[1]);
            W.Lines(Names.Fields(Shape.Abc).Zip(phases, (field, value) => $"output.{field} = {value};"));
        }

        using (W.Block("else"))
        {
            W.Line($"output = {Call("turned", linear)};");
        }

        W.Gap();
        W.Line("return output;");
    }

    private void WriteProgram(LinearNode node)
    {
        var (conversion, program) = (node.Conversion, node.Program);
        var outputs = Names.Fields(conversion.Target).ConvertAll(field => "output." + field);
        var values = new ValueNames().Of(program, Names.Fields(conversion.Source).Select(field => "input." + field), outputs);
        var printer = new StepPrinter(W, Names.Function("mul_add"));
        W.Line($"{Names.Type(conversion.Target)} output;");
        foreach (var (name, step) in values.Skip(program.Inputs).Zip(program.Steps))
        {
            W.Lines(printer.Print(step, outputs.Contains(name) ? null : W.Number, name, values));
        }

        var results = program.Outputs.Select(output => output is { } value ? values[value] : W.Literal(0));
        W.Lines(outputs.Zip(results).Where(copy => copy.First != copy.Second).Select(copy => $"{copy.First} = {copy.Second};"));
        W.Line("return output;");
    }

    private void WriteRotation(RotationNode node)
    {
        var printer = new RotationPrinter(node, "cos_theta", "sin_theta")
        {
            Times = (left, right) => $"({left} * {right})",
            ThetaHasNames = true,
        };
        if (node.FrameAngle.Count == 0)
        {
            W.Lines(["(void)cos_theta;", "(void)sin_theta;"]);
        }

        W.Lines(printer.Angles.Select(angle => $"const {W.Number} {angle.Name} = {angle.Value};"));
        W.Line($"{Names.Type(node.Conversion.Target)} output;");
        var inputs = Names.Fields(node.Conversion.Source).ConvertAll(field => "input." + field);
        foreach (var (row, field) in Names.Fields(node.Conversion.Target).Index())
        {
            var value = node.Outputs[row] is { } turn ? printer.Output(turn, input => inputs[input]) : inputs[row];
            W.Line($"output.{field} = {value};");
        }

        W.Line("return output;");
    }
}
