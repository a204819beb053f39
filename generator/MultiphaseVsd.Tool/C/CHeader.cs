using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.C;

/// <summary>The frame of a C header, and its types.</summary>
internal static class CHeader
{
    public static string Print(Drive drive, CNames names, string command)
    {
        var transform = drive.Transform;
        var w = new CWriter(transform.IsSingle);
        var explanation = new Explanation(transform);
        w.Comment(
            ["Made by: " + command, "", .. explanation.Convention.SelectMany(text => Prose.Wrap(text, CodeWriter.Width - 3))]);
        w.Lines([$"#ifndef {names.Guard}", $"#define {names.Guard}", "", "#include <math.h>"]);
        foreach (var shape in transform.Names.Shapes)
        {
            w.Comment(Explanation.Summary(shape));
            using (w.Block("typedef struct", $"}} {names.Type(shape)};"))
            {
                foreach (var (index, field) in names.Fields(shape).Index())
                {
                    w.Comment(explanation.Field(shape, index));
                    w.Line($"{w.Number} {field};");
                }
            }
        }

        new CConversions(w, transform, names).Write();
        if (drive.Faults is { } faults)
        {
            new CFaults(w, faults, names).Write();
        }

        w.Gap();
        w.Line("#endif");
        return w.ToString();
    }
}
