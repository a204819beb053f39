using MultiphaseVsd.Backends.Common;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.Matlab;

/// <summary>Spells the graphs as one class of static methods, in the language that Matlab and Octave share.</summary>
internal sealed class MatlabClass(Drive drive, string name)
{
    /// <summary>The class of the embedded helpers. All code is written for it, and then given the user's name.</summary>
    private const string Self = "vsd_class";

    private readonly CodeWriter w = new(single: false);
    private readonly Transform transform = drive.Transform;
    private readonly Explanation explanation = drive.Explain();
    private readonly List<ConversionGraph> graphs = [.. new ConversionGraphs(drive.Transform).All];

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

        Copy(Self);
        if (drive.Faults is { } faults)
        {
            WriteFaults(faults);
        }

        if (drive.Sharing is { } sharing)
        {
            WriteSharing(sharing);
        }
    }

    /// <summary>Writes the blocks of an embedded class.</summary>
    private void Copy(string embedded)
    {
        w.Gap();
        var lines = Embedded.Read(embedded + ".m").TrimEnd().Split('\n')[1..^1];
        w.Lines(lines.Select(line => line == "" ? line : line[4..]));
    }

    private void WriteFaults(FaultPlan plan)
    {
        var faults = ArrayRecords.Of(plan).ToList();
        w.Gap();
        using (w.Indented("properties (Constant, Hidden)", "end"))
        {
            w.Paragraph($"{plan.Assumption} {ArrayRecords.Layout}", "% ");
            using (w.Indented("FAULT_KEYS = {", "};"))
            {
                w.Lines(faults.Select(fault => $"' {fault.Open}';"));
            }

            var records = faults.SelectMany(fault => fault.Records);
            WriteMatrix("FAULT_RECORDS", records.Select(record => record.Select(entry => w.Literal(entry))));
        }

        Copy("vsd_faults");
    }

    private void WriteSharing(SharingPlan plan)
    {
        w.Gap();
        using (w.Indented("properties (Constant, Hidden)", "end"))
        {
            w.Paragraph(plan.Neutrals.Description, "% ");
            WriteMatrix("NEUTRAL_GROUPS", plan.Neutrals.Groups.Select(group => group.Select(phase => (phase + 1).Text())));
            w.Gap();
            w.Line("% The healthy phase currents for alpha = 1, and for beta = 1.");
            WriteMatrix("HEALTHY_CURRENTS", plan.Healthy.Select(row => row.Select(w.Literal)));
        }

        Copy("vsd_sharing");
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
        WriteMatrix(Words.MatrixOf(node.Conversion), node.Matrix.Select(row => row.Select(w.Literal)));
    }

    private void WriteMatrix(string constant, IEnumerable<IEnumerable<string>> rows)
    {
        using var matrix = w.Indented($"{constant} = [", "];");
        foreach (var row in rows)
        {
            WriteRow(row, ";");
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
