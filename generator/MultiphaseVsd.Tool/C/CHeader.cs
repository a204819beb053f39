using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.C.FixedPoint;
using MultiphaseVsd.Tool.C.Syntax;

namespace MultiphaseVsd.Tool.C;

/// <summary>The frame of a C header, and its types.</summary>
internal sealed class CHeader
{
    private const string IfCPlusPlus = "#if defined(__cplusplus) && defined(__GNUC__)";

    private readonly Drive drive;
    private readonly CNames names;
    private readonly FixedFormat? fixedFormat;
    private readonly Explanation explanation;
    private readonly CWriter w;
    private readonly CParts parts;

    public CHeader(Drive drive, NumberFormat format, CNames names)
    {
        (this.drive, this.names) = (drive, names);
        fixedFormat = FixedFormat.Of(format);
        explanation = new Explanation(drive.Transform);
        w = new CWriter(format == NumberFormat.Single);
        parts = new CParts(w, names, format);
    }

    public string Print(string command)
    {
        WriteOpening(command);
        WriteTypes();
        CConversions conversions = fixedFormat is null
            ? new FloatingConversions(w, drive.Transform, names, parts)
            : new FixedConversions(w, drive.Transform, names, parts, fixedFormat);
        conversions.Write();
        if (drive.Modulation is { } modulation)
        {
            new CModulation(w, modulation, names, parts, fixedFormat).Write();
        }

        if (drive.Faults is { } faults)
        {
            new CFaults(w, faults, names).Write();
        }

        w.Gap();
        w.Lines([IfCPlusPlus, "#pragma GCC diagnostic pop", "#endif", "", "#endif"]);
        return w.ToString();
    }

    private void WriteOpening(string command)
    {
        var convention = fixedFormat?.Explain(explanation) ?? explanation.Convention();
        w.Comment(["Made by: " + command, "", .. convention.SelectMany(text => Prose.Wrap(text, CodeWriter.Width - 3))]);
        w.Lines([$"#ifndef {names.Guard}", $"#define {names.Guard}"]);
        w.Gap();
        if (fixedFormat is null)
        {
            w.Line("#include <math.h>");
        }

        parts.Include(drive.Modulation is null ? "compiler" : "modulation_compiler");
        w.Comment("C has no other kind of cast.");
        w.Lines([IfCPlusPlus, "#pragma GCC diagnostic push", "#pragma GCC diagnostic ignored \"-Wold-style-cast\"", "#endif"]);
    }

    private void WriteTypes()
    {
        foreach (var shape in drive.Transform.Names.Shapes)
        {
            using var type = w.Struct(Explanation.Summary(shape), names.Type(shape));
            foreach (var (index, field) in names.Fields(shape).Index())
            {
                w.Comment(explanation.Field(shape, index));
                w.Line($"{parts.ValueType} {field};");
            }
        }
    }
}
