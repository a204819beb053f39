using MultiphaseVsd.Backends.Common;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.Matlab;

/// <summary>Spells the graphs as one class of static methods, in the language that Matlab and Octave share.</summary>
internal sealed class MatlabClass(Transform transform, string name)
{
    /// <summary>The class of the embedded helpers. All code is written for it, and then given the user's name.</summary>
    private const string Self = "vsd_class";

    private readonly CodeWriter w = new(single: false);
    private readonly Explanation explanation = new(transform);
    private readonly List<ConversionGraph> graphs = [.. new ConversionGraphs(transform).All];

    /// <exception cref="Input.InputException">The class cannot have this name.</exception>
    public string Print(string command)
    {
        WriteMembers();
        var members = w.Take();
        MatlabName.Check(name, members);
        using (w.Indented($"classdef {name}", "end"))
        {
            WriteHelp(command);
            w.Gap();
            w.Lines(members.Replace(Self + ".", name + ".").TrimEnd().Split('\n'));
        }

        return w.ToString();
    }

    private static string Arguments(Conversion conversion, string values) => conversion.Rotates ? values + ", theta" : values;

    private static string Call(string argument, Node node) =>
        $"{Self}.{Words.Of(node.Conversion)}({Arguments(node.Conversion, argument)})";

    private void WriteHelp(string command)
    {
        string[] paragraphs =
        [
            "The Clarke (VSD) and Park transforms of one winding.",
            .. explanation.Convention(),
            $"Call the methods on the class, as in {name}.abc_to_dq(values, theta). Each row of the values is a sample, and a " +
            "single sample may be a column. Theta is a scalar, or a vector with an angle for each sample. Results are doubles.",
        ];
        foreach (var paragraph in paragraphs)
        {
            w.Paragraph(paragraph, "% ");
            w.Line("%");
        }

        w.Lines(Preface.Lines(command).Select(line => "% " + line));
    }

    private void WriteMembers()
    {
        using (w.Indented("properties (Constant)", "end"))
        {
            foreach (var shape in transform.Names.Shapes)
            {
                WriteNames(shape);
            }

            foreach (var node in graphs.Select(graph => graph.Linear).OfType<LinearNode>().Distinct())
            {
                WriteMatrix(node);
            }
        }

        w.Gap();
        using (w.Indented("methods (Static)", "end"))
        {
            graphs.ForEach(WriteMethod);
        }

        w.Gap();
        var helpers = Embedded.Read(Self + ".m").TrimEnd().Split('\n')[1..^1];
        w.Lines(helpers.Select(line => line == "" ? line : line[4..]));
    }

    private void WriteNames(Shape shape)
    {
        w.Gap();
        w.Paragraph(explanation.Summary(shape), "% ");
        w.Lines(transform.Names[shape].Select((field, index) => $"%   {field}: {explanation.Field(shape, index)}"));
        using var cells = w.Indented($"{Words.NamesOf(shape)} = {{ ...", "};");
        WriteRow(transform.Names[shape].Select(field => $"'{field}'"), " ...");
    }

    private void WriteMatrix(LinearNode node)
    {
        w.Gap();
        w.Line($"% {node.Conversion.Summary}.");
        using var matrix = w.Indented($"{Words.MatrixOf(node.Conversion)} = [", "];");
        foreach (var row in node.Matrix)
        {
            WriteRow(row.Select(w.Literal), ";");
        }
    }

    /// <summary>A line break would end the row, unless three dots stand before it.</summary>
    private void WriteRow(IEnumerable<string> entries, string ending)
    {
        var lines = Prose.Wrap(string.Join(", ", entries), CodeWriter.Width - 16, ", ").ToList();
        w.Lines(lines.Select((line, index) => line + (index < lines.Count - 1 ? " ..." : ending)));
    }

    private void WriteMethod(ConversionGraph graph)
    {
        var conversion = graph.Conversion;
        w.Gap();
        using var body = w.Indented($"function result = {Words.Of(conversion)}({Arguments(conversion, "values")})", "end");
        w.Line($"% {conversion.Summary}.");
        if (graph.Nodes is not [var node])
        {
            w.Line($"result = {graph.Nodes.Aggregate("values", Call)};");
            return;
        }

        w.Line($"[samples, was_column] = {Self}.as_rows(values, {Self}.{Words.NamesOf(conversion.Source)});");
        if (node is RotationNode rotation)
        {
            WriteRotation(rotation);
        }
        else
        {
            w.Line($"result = samples * {Self}.{Words.MatrixOf(conversion)}.';");
        }

        w.Line($"result = {Self}.as_given(result, was_column);");
    }

    private void WriteRotation(RotationNode node)
    {
        var printer = new RotationPrinter(node, "cos(theta)", "sin(theta)") { Times = (left, right) => $"{left} .* {right}" };
        w.Line($"[samples, theta] = {Self}.with_angles(samples, theta);");
        w.Lines(printer.Angles.Select(angle => $"{angle.Name} = {angle.Value};"));
        w.Line("result = samples;");
        foreach (var turn in node.Outputs.OfType<Turn<int>>())
        {
            w.Line($"result(:, {turn.Own + 1}) = {printer.Output(turn, field => $"samples(:, {field + 1})")};");
        }
    }
}
