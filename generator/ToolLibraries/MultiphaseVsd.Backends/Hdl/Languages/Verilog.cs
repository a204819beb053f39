using System.Numerics;
using System.Text.RegularExpressions;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Backends.Hdl.Languages;

/// <summary>Verilog-2001.</summary>
internal sealed partial class Verilog : Language
{
    public override string Name => "Verilog";

    public override IReadOnlySet<string> Reserved => Keywords.Verilog;

    public override string NameRule => "up to 100 ASCII letters, digits and underscores, with no digit first";

    public override StringComparer Comparer => StringComparer.Ordinal;

    protected override string CommentMark => "//";

    protected override string Else => "end else begin";

    protected override string EndIf => "end";

    protected override string BenchTemplate => "bench.v";

    public override bool IsName(string name) => Identifier().IsMatch(name);

    protected override void WriteCore(CodeWriter code, Circuit circuit)
    {
        var wires = circuit.Sections.SelectMany(section => section.Wires).Select(wire => wire.Target).Concat(circuit.Ports.Inputs)
            .ToHashSet();
        string Declaration(Signal signal) => $"{(wires.Contains(signal) ? "wire" : "reg")} {TypeOf(signal)}{signal.Name}";

        using (code.Indented($"module {circuit.Name} ("))
        {
            code.Lines(circuit.Ports.Inputs.Select(port => Commented($"input {Declaration(port)},", port.Meaning)));
            code.Lines(circuit.Ports.Outputs.Select(
                port => Commented($"output {Declaration(port)}{(port == Ports.Saturated ? "" : ",")}", port.Meaning)));
        }

        using (code.Indented(");", "endmodule"))
        {
            code.Lines(circuit.Tables.Select(table => Commented(Declare(table), "Filled at the end.")));
            code.Lines(circuit.Signals.Select(signal => Commented(Declaration(signal) + ";", signal.Meaning)));
            foreach (var section in circuit.Sections.Where(section => section.Process is not null))
            {
                WriteSection(code, section);
            }

            if (circuit.UnreadParts().Select(Spell).ToList() is [_, ..] unread)
            {
                code.Gap();
                code.Line("// These bits are dropped on purpose. A linter knows that by the name.");
                WriteWrapped(code, $"wire {circuit.NameOfUnused} = &{{1'b0, {string.Join(", ", unread)}}};");
            }

            foreach (var table in circuit.Tables)
            {
                code.Gap();
                Fill(code, table);
            }
        }
    }

    protected override void WriteTable(CodeWriter code, Table table)
    {
        code.Gap();
        code.Line(Declare(table));
        Fill(code, table);
    }

    protected override string Connect(Signal port, Expression actual) => $".{port.Name}({Spell(actual)})";

    private static string TypeOf(Signal signal) => signal.Kind switch
    {
        Kind.Flag => "",
        Kind.Signed => $"signed [{signal.Width - 1}:0] ",
        _ => $"[{signal.Width - 1}:0] ",
    };

    private static string Declare(Table table) => $"reg [{table.Width - 1}:0] {table.Name} [0:{table.Rows.Count - 1}];";

    private void WriteSection(CodeWriter code, Section section)
    {
        code.Gap();
        code.Line("// " + section.Title);
        WriteBlock(code, $"always @(posedge {Ports.Clock.Name}) begin", [section.Process!], "end");
        section.Wires.ForEach(wire => WriteWrapped(code, $"assign {wire.Target.Name} = {Spell(wire.Value)};"));
    }

    protected override string If(Expression flag, bool followsElse) =>
        $"{(followsElse ? "end else if" : "if")} ({Spell(flag)}) begin";

    protected override void WriteChoice(CodeWriter code, Choice choice)
    {
        using var block = code.Indented($"case ({choice.Code.Name})", "endcase");
        var arms = choice.Arms.Select(arm => (Spell(choice.Code.Like(arm.Code)), arm.Then));
        foreach (var (label, then) in arms.Append(("default", choice.Otherwise)))
        {
            var statements = string.Join(' ', then.Select(Spell));
            WriteWrapped(code, then.Length switch
            {
                0 => $"{label}: ;",
                1 => $"{label}: {statements}",
                _ => $"{label}: begin {statements} end",
            });
        }
    }

    protected override string Spell(Assign assign) => $"{assign.Target.Name} <= {Spell(assign.Value)};";

    private static string Spell(Expression expression) => expression switch
    {
        Signal signal => signal.Name,
        Literal { Kind: Kind.Flag } flag => $"1'b{flag.Value}",
        Literal { Kind: Kind.Signed } number => $"{(number.Value < 0 ? "-" : "")}{number.Width}'sd{BigInteger.Abs(number.Value)}",
        Literal number => $"{number.Width}'d{number.Value}",
        Part part when part.Width == part.Of.Width => part.Of.Name,
        Part part => part.Width == 1 ? $"{part.Of.Name}[{part.Low}]" : $"{part.Of.Name}[{part.High}:{part.Low}]",
        Widened widened => $"{{{string.Join(", ", Pieces(widened))}}}",
        Joined joined => $"{{{Spell(joined.Upper)}, {Spell(joined.Last)}}}",
        Carry carry => $"{{{carry.Width - 1}'b0, {carry.Flag.Name}}}",
        Binary { Operator: Operator.Equal, Left: Signal { Kind: Kind.Flag } flag, Right: Literal { Value.IsZero: true } } =>
            "!" + flag.Name,
        Binary binary => Infix(binary, Symbol(binary.Operator), Spell),
        Entry entry => $"{entry.Table.Name}[{entry.Address.Name}]",
        _ => throw new ArgumentOutOfRangeException(nameof(expression), expression, "The expression has no spelling yet."),
    };

    private static IEnumerable<string> Pieces(Widened widened)
    {
        var (value, zeros, width) = widened;
        var (above, sign) = (width - zeros - value.Width, $"{value.Of.Name}[{value.High}]");
        if (above > 0)
        {
            yield return value.Kind != Kind.Signed ? $"{above}'b0" : above == 1 ? sign : $"{{{above}{{{sign}}}}}";
        }

        yield return Spell(value);
        if (zeros > 0)
        {
            yield return $"{zeros}'b0";
        }
    }

    private static string Symbol(Operator operation) => operation switch
    {
        Operator.Plus => "+",
        Operator.Minus => "-",
        Operator.Times => "*",
        Operator.Equal => "==",
        Operator.NotEqual => "!=",
        Operator.And => "&&",
        _ => "||",
    };

    [GeneratedRegex(@"\A[A-Za-z_][A-Za-z0-9_]{0,99}\z")]
    private static partial Regex Identifier();

    private void Fill(CodeWriter code, Table table)
    {
        code.Paragraph(table.Meaning, "// ");
        using var block = code.Indented("initial begin", "end");
        WriteRows(code, table, row => $"{table.Name}[{row}] = {table.Width}'h{table.Hex(row)};");
    }
}
