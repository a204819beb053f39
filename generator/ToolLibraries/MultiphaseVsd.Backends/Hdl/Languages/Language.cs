using System.Text.RegularExpressions;
using MultiphaseVsd.Backends.Common;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Backends.Hdl.Languages;

/// <summary>The way to spell a circuit and its test bench. No language decides a width or a clock.</summary>
internal abstract partial class Language
{
    /// <summary>What people call it.</summary>
    public abstract string Name { get; }

    /// <summary>The words that a core may not be called, compared as the language compares names.</summary>
    public abstract IReadOnlySet<string> Reserved { get; }

    /// <summary>What a name may be made of, to end a sentence that starts with "Use".</summary>
    public abstract string NameRule { get; }

    public abstract StringComparer Comparer { get; }

    protected abstract string CommentMark { get; }

    protected abstract string Else { get; }

    protected abstract string EndIf { get; }

    /// <summary>The file of the test bench, with a word in dollar signs for each part that depends on the core.</summary>
    protected abstract string BenchTemplate { get; }

    public abstract bool IsName(string name);

    /// <summary>The core, after a comment. That wraps its paragraphs, but never the lines that hold the user's text.</summary>
    public string Print(Circuit circuit, IEnumerable<string> paragraphs, string command)
    {
        var code = new CodeWriter(single: false);
        foreach (var paragraph in paragraphs)
        {
            code.Paragraph(paragraph, CommentMark + " ");
        }

        code.Lines(Preface.Lines(command).Select(line => $"{CommentMark} {line}"));
        code.Gap();
        WriteCore(code, circuit);
        return Ascii(code.ToString());
    }

    /// <summary>A bench that offers each row of the one table, and expects that row of the other.</summary>
    public string PrintBench(Circuit circuit, Table given, Table expected, int mostClocks, string command)
    {
        var ports = circuit.Ports;
        var (offered, found) =
            (new Signal("sample", Kind.Plain, given.Width, ""), new Signal("found", Kind.Plain, expected.Width, ""));
        var fields = ports.Source.Select((port, field) => (port, given.Field(offered, field, port.Kind)))
            .Concat(ports.Target.Append(Ports.Saturated).Select((port, field) => (port, expected.Field(found, field, port.Kind))))
            .ToDictionary();
        var connections = ports.All.Select(port => Connect(port, fields.TryGetValue(port, out var part) ? part : port));
        var tables = new CodeWriter(single: false, margin: 4);
        WriteTable(tables, given);
        WriteTable(tables, expected);
        Dictionary<string, string> parts = new()
        {
            ["preface"] = string.Join($"\n{CommentMark} ", Preface.Lines(command)),
            ["core"] = circuit.Name,
            ["count"] = $"{given.Rows.Count}",
            ["most_clocks"] = $"{mostClocks}",
            ["sample_top"] = $"{given.Width - 1}",
            ["found_top"] = $"{expected.Widths.Sum() - 1}",
            ["connections"] = string.Join(",\n        ", connections),
            ["tables"] = tables.ToString().TrimEnd().Replace("\n", "\n    ").Replace("    \n", "\n"),
        };
        return Ascii(Placeholder().Replace(Embedded.Read(BenchTemplate), match => parts[match.Groups[1].Value]));
    }

    /// <summary>Writes a statement, on several lines if it is long.</summary>
    protected static void WriteWrapped(CodeWriter code, string statement)
    {
        const int Room = CodeWriter.Width - 20;
        code.Lines(Prose.Wrap(statement, Room).Select((line, index) => index == 0 ? line : "    " + line));
    }

    /// <summary>An operation between its operands, with the brackets that a person needs to read it rightly.</summary>
    protected static string Infix(Binary binary, string symbol, Func<Expression, string> spell)
    {
        var mixesFlags = binary.Left is Binary { Kind: Kind.Flag } inner && inner.Operator != binary.Operator;
        var left = mixesFlags ? $"({spell(binary.Left)})" : spell(binary.Left);
        return $"{left} {symbol} {(binary.Right is Binary ? $"({spell(binary.Right)})" : spell(binary.Right))}";
    }

    protected abstract void WriteCore(CodeWriter code, Circuit circuit);

    protected abstract void WriteTable(CodeWriter code, Table table);

    protected abstract string Connect(Signal port, Expression actual);

    /// <summary>The line that opens a branch.</summary>
    protected abstract string If(Expression flag, bool followsElse);

    protected abstract string Spell(Assign assign);

    protected abstract void WriteChoice(CodeWriter code, Choice choice);

    protected void WriteBlock(CodeWriter code, string opening, IEnumerable<Statement> statements, string? closing)
    {
        using var block = code.Indented(opening, closing);
        foreach (var statement in statements)
        {
            switch (statement)
            {
                case Assign assign:
                    WriteWrapped(code, Spell(assign));
                    break;
                case Branch branch:
                    WriteBranch(code, branch, followsElse: false);
                    break;
                case Choice choice:
                    WriteChoice(code, choice);
                    break;
            }
        }
    }

    /// <summary>Each row with its remark, or else as many to a line as fit.</summary>
    protected void WriteRows(CodeWriter code, Table table, Func<int, string> spell)
    {
        var rows = Enumerable.Range(0, table.Rows.Count).Select(spell).ToList();
        var perLine = Math.Max(1, (CodeWriter.Width - 8) / (rows.Max(row => row.Length) + 1));
        var lines = rows.Chunk(perLine).Select(line => string.Join(' ', line));
        code.Lines(table.Remarks is { } remarks ? rows.Zip(remarks, Commented) : lines);
    }

    protected string Commented(string line, string comment) => comment == "" ? line : $"{line}  {CommentMark} {comment}";

    /// <summary>Only comments can hold other characters, and VHDL-93 refuses some even there.</summary>
    private static string Ascii(string text) => NotAscii().Replace(text, "_");

    [GeneratedRegex(@"\$(\w+)\$")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"[^\n -~]")]
    private static partial Regex NotAscii();

    private void WriteBranch(CodeWriter code, Branch branch, bool followsElse)
    {
        WriteBlock(code, If(branch.Flag, followsElse), branch.Then, branch.Otherwise.Count == 0 ? EndIf : null);
        if (branch.Otherwise is [Branch next])
        {
            WriteBranch(code, next, followsElse: true);
        }
        else if (branch.Otherwise.Count > 0)
        {
            WriteBlock(code, Else, branch.Otherwise, EndIf);
        }
    }
}
