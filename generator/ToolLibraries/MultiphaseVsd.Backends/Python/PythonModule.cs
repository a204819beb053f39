using MultiphaseVsd.Backends.Common;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.Python;

/// <summary>Spells the graphs as one module for NumPy. Field names are identifiers, so none can end a string.</summary>
internal sealed class PythonModule(Drive drive)
{
    private const string Quotes = "\"\"\"";

    private readonly CodeWriter w = new(single: false);
    private readonly Transform transform = drive.Transform;
    private readonly Explanation explanation = drive.Explain();
    private readonly List<ConversionGraph> graphs = [.. new ConversionGraphs(drive.Transform).All];

    private bool HasReferences => drive.Faults is not null || drive.Sharing is not null;

    public string Print(string command)
    {
        WriteDocstring();

        // Python looks for an encoding in the comments of the first two lines, so the user's text comes later.
        w.Gap();
        w.Lines(Preface.Lines(command).Select(line => "# " + line));
        w.Gap();
        if (HasReferences)
        {
            w.Line($"from typing import {(drive.Faults is null ? "" : "Iterable, ")}NamedTuple");
            w.Gap();
        }

        w.Lines(Embedded.Read("helpers.py").Split('\n'));
        foreach (var shape in transform.Names.Shapes)
        {
            WriteNames(shape);
        }

        foreach (var node in graphs.Select(graph => graph.Linear).OfType<LinearNode>().Distinct())
        {
            WriteMatrix(node);
        }

        graphs.ForEach(WriteFunction);
        if (HasReferences)
        {
            Copy("references.py");
        }

        if (drive.Faults is { } faults)
        {
            WriteFaults(faults);
        }

        if (drive.Sharing is { } sharing)
        {
            WriteSharing(sharing);
        }

        return w.ToString();
    }

    private static string Call(string argument, Node node) =>
        $"{Words.Of(node.Conversion)}({argument}{(node is RotationNode ? ", theta" : "")})";

    private void WriteDocstring()
    {
        w.Line($"{Quotes}The Clarke (VSD) and Park transforms of one winding, for NumPy.");
        foreach (var text in explanation.Convention())
        {
            w.Gap();
            w.Paragraph(text);
        }

        w.Gap();
        w.Paragraph(
            "The last axis of x holds the fields of a sample. Its other axes and theta broadcast against each other. " +
            "Every result is a new array of doubles.");
        w.Line(Quotes);
    }

    private void WriteNames(Shape shape)
    {
        w.Gap();
        w.Paragraph(explanation.Summary(shape), "# ");
        using var tuple = w.Indented($"{Words.NamesOf(shape)} = (", ")");
        foreach (var (index, name) in transform.Names[shape].Index())
        {
            w.Line($"\"{name}\",  # {explanation.Field(shape, index)}");
        }
    }

    private void WriteMatrix(LinearNode node)
    {
        w.Gap();
        w.Line($"# {node.Conversion.Summary}.");
        using var matrix = w.Indented($"{Words.MatrixOf(node.Conversion)} = _constant([", "])");
        foreach (var row in node.Matrix)
        {
            WriteRow(row.Select(w.Literal));
        }
    }

    private void WriteRow(IEnumerable<string> entries)
    {
        var lines = Prose.Wrap($"[{string.Join(", ", entries)}],", CodeWriter.Width - 9, ", ");
        w.Lines(lines.Select((line, index) => index == 0 ? line : " " + line));
    }

    private void Copy(string file) => w.Lines(["", "", .. Embedded.Read(file).TrimEnd().Split('\n')]);

    private void WriteFaults(FaultPlan plan)
    {
        w.Lines(["", ""]);
        w.Paragraph($"{plan.Assumption} {ArrayRecords.Layout}", "# ");
        using (w.Indented("_FAULTS = {", "}"))
        {
            foreach (var (open, records) in ArrayRecords.Of(plan))
            {
                using var strategies = w.Indented($"\"{open}\": (", "),");
                records.ForEach(record => WriteRow(record.Select(entry => w.Literal(entry))));
            }
        }

        Copy("faults.py");
    }

    private void WriteSharing(SharingPlan plan)
    {
        w.Lines(["", ""]);
        w.Paragraph(plan.Neutrals.Description, "# ");
        using (w.Indented("_GROUPS: \"list[list[int]]\" = [", "]"))
        {
            plan.Neutrals.Groups.ToList().ForEach(group => WriteRow(group.Select(phase => phase.Text())));
        }

        w.Gap();
        w.Line("# The healthy phase currents for alpha = 1, and for beta = 1.");
        using (w.Indented("_HEALTHY = _constant([", "])"))
        {
            Array.ForEach(plan.Healthy, row => WriteRow(row.Select(w.Literal)));
        }

        Copy("sharing.py");
    }

    private void WriteFunction(ConversionGraph graph)
    {
        var conversion = graph.Conversion;
        w.Lines(["", ""]);
        var theta = conversion.Rotates ? ", theta: ArrayLike" : "";
        using var body = w.Indented($"def {Words.Of(conversion)}(x: ArrayLike{theta}) -> Array:");
        w.Line($"{Quotes}{conversion.Summary}.{Quotes}");
        var samples = $"_samples(x, {Words.NamesOf(conversion.Source)})";
        switch (graph.Nodes)
        {
            case [LinearNode]:
                w.Line($"return {samples} @ {Words.MatrixOf(conversion)}.T");
                break;
            case [RotationNode rotation]:
                WriteRotation(rotation, samples);
                break;
            default:
                w.Line($"return {graph.Nodes.Aggregate("x", Call)}");
                break;
        }
    }

    private void WriteRotation(RotationNode node, string samples)
    {
        var printer = new RotationPrinter(node, "np.cos(angles)", "np.sin(angles)");
        w.Line($"samples, angles = _with_angles({samples}, theta)");
        w.Lines(printer.Angles.Select(angle => $"{angle.Name} = {angle.Value}"));
        w.Line("result = samples.copy()");
        foreach (var turn in node.Outputs.OfType<Turn<int>>())
        {
            w.Line($"result[..., {turn.Own}] = {printer.Output(turn, field => $"samples[..., {field}]")}");
        }

        w.Line("return result");
    }
}
