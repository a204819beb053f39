using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The phase count, the matrices and the names. Their values make up the first file, the one to review.</summary>
internal sealed class FactsEmitter(EmitterContext context)
{
    private readonly CSharpWriter w = context.Writer;
    private readonly Transform transform = context.Transform;

    /// <summary>The members, with their types and summaries.</summary>
    public static (string Type, string Name, string Summary)[] Properties(CSharpWriter w) =>
    [
        (ReadOnlySpan(w.Number), "ForwardMatrix", "The matrix from phases to stationary components, row by row."),
        (ReadOnlySpan(w.Number), "InverseMatrix", "The matrix from stationary components to phases, row by row."),
        (NameList, "PhaseNames", "The names of the fields of Abc, in order."),
        (NameList, "ComponentNames", "The names of the fields of AlphaBeta, in order."),
    ];

    public void Write(MemberList matrices, MemberList members)
    {
        w.Summary("The number of phases, which is also the number of components.");
        members.Constant("int", "PhaseCount", context.Phases.Text());
        foreach (var (type, name, summary) in Properties(w))
        {
            w.Summary(summary);
            members.Property(type, name, $"{KernelClass.Name}.{name}");
        }

        var values = KernelClass.OpenPart(matrices);
        values.Unlisted(() => WriteMatrix("ForwardMatrix", transform.Matrices.Forward, Shape.AlphaBeta, Shape.Abc));
        values.Unlisted(() => WriteMatrix("InverseMatrix", transform.Matrices.Inverse, Shape.Abc, Shape.AlphaBeta));
        values.Unlisted(() => WriteNames("PhaseNames", Shape.Abc));
        values.Unlisted(() => WriteNames("ComponentNames", Shape.AlphaBeta));
    }

    private void WriteNames(string property, Shape shape)
    {
        using (w.Indented($"public static readonly {NameList} {property} ="))
        {
            var names = string.Join(", ", transform.Names[shape].Select(name => $"\"{name}\""));
            w.Statement($"{Aliases.Sys}Array.AsReadOnly(new[] {{ {names} }});", ", ");
        }
    }

    /// <summary>One row on each line, in columns under their names. A space stands for a plus sign.</summary>
    private void WriteMatrix(string name, Real[][] matrix, Shape rows, Shape columns)
    {
        var labelWidth = transform.Names[rows].Max(row => row.Length);
        List<string[]> lines = [["//", .. transform.Names[columns].Select(column => " " + column)]];
        foreach (var (row, label) in matrix.Zip(transform.Names[rows], (row, label) => (row, label)))
        {
            var entries = row.Select(w.Literal).Select(entry => (entry[0] == '-' ? "" : " ") + entry + ",");
            lines.Add([$"/* {label.PadRight(labelWidth)} */", .. entries]);
        }

        var widths = lines[0].Select((_, column) => lines.Max(line => line[column].Length)).ToList();
        using (w.Block($"public static readonly {w.Number}[] {name} =", "};"))
        {
            w.Lines(lines.Select(line => string.Join(" ", line.Select((cell, at) => cell.PadRight(widths[at]))).TrimEnd()));
        }
    }
}
