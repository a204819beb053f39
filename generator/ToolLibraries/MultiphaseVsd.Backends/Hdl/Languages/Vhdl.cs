using System.Numerics;
using System.Text.RegularExpressions;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Backends.Hdl.Languages;

/// <summary>VHDL-93, with numeric_std.</summary>
internal sealed partial class Vhdl : Language
{
    private const string ToLogic = """
        function to_logic(condition : boolean) return std_logic is
        begin
            if condition then
                return '1';
            end if;
            return '0';
        end function;
        """;

    public override string Name => "VHDL";

    public override IReadOnlySet<string> Reserved => Keywords.Vhdl;

    public override string NameRule =>
        "up to 100 ASCII letters and digits, with a letter first, and single underscores between them";

    public override StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    protected override string CommentMark => "--";

    protected override string Else => "else";

    protected override string EndIf => "end if;";

    protected override string BenchTemplate => "bench.vhd";

    public override bool IsName(string name) => Identifier().IsMatch(name);

    protected override void WriteCore(CodeWriter code, Circuit circuit)
    {
        code.Lines(["library ieee;", "use ieee.std_logic_1164.all;", "use ieee.numeric_std.all;", ""]);
        using (code.Indented($"entity {circuit.Name} is", "end entity;"))
        using (code.Indented("port (", ");"))
        {
            code.Lines(circuit.Ports.Inputs.Select(port => Commented($"{port.Name} : in {TypeOf(port)};", port.Meaning)));
            code.Lines(circuit.Ports.Outputs.Select(
                port => Commented($"{port.Name} : out {TypeOf(port)}{(port == Ports.Saturated ? "" : ";")}", port.Meaning)));
        }

        var body = new CodeWriter(single: false);
        using (body.Indented("begin", "end architecture;"))
        {
            foreach (var section in circuit.Sections.Where(section => section.Process is not null))
            {
                WriteSection(body, section);
            }
        }

        code.Gap();
        using (code.Indented($"architecture rtl of {circuit.Name} is"))
        {
            code.Line("-- The first values only spare a simulator its warnings. The core needs none but those of a reset.");
            code.Lines(circuit.Signals.Select(
                signal => Commented($"signal {signal.Name} : {TypeOf(signal)} := {Zero(signal)};", signal.Meaning)));
            code.Gap();
            code.Lines(body.ToString().Contains("to_logic(", StringComparison.Ordinal)
                ? ToLogic.ReplaceLineEndings("\n").Split('\n')
                : []);
            circuit.Tables.ToList().ForEach(table => WriteTable(code, table));
        }

        code.Line(body.ToString().TrimEnd());
    }

    protected override void WriteTable(CodeWriter code, Table table)
    {
        code.Gap();
        code.Paragraph(table.Meaning, "-- ");
        code.Line(
            $"type {table.Name}_type is array (0 to {table.Rows.Count - 1}) of std_logic_vector({table.Width - 1} downto 0);");
        using var block = code.Indented($"constant {table.Name} : {table.Name}_type := (", ");");
        WriteRows(code, table, row => $"x\"{table.Hex(row)}\"{(row + 1 < table.Rows.Count ? "," : "")}");
    }

    protected override string Connect(Signal port, Expression actual) => $"{port.Name} => {Spell(actual)}";

    private void WriteSection(CodeWriter code, Section section)
    {
        code.Gap();
        code.Lines(["-- " + section.Title, $"process ({Ports.Clock.Name})"]);
        using (code.Indented("begin", "end process;"))
        {
            WriteBlock(code, $"if rising_edge({Ports.Clock.Name}) then", [section.Process!], "end if;");
        }

        section.Wires.ForEach(wire => WriteWrapped(code, Spell(wire)));
    }

    protected override string If(Expression flag, bool followsElse) =>
        $"{(followsElse ? "elsif" : "if")} {Condition(flag)} then";

    protected override void WriteChoice(CodeWriter code, Choice choice)
    {
        using var block = code.Indented($"case to_integer({choice.Code.Name}) is", "end case;");
        foreach (var (label, then) in choice.Arms.Select(arm => ($"{arm.Code}", arm.Then)).Append(("others", choice.Otherwise)))
        {
            WriteWrapped(code, $"when {label} => {string.Join(' ', then.Select(Spell).DefaultIfEmpty("null;"))}");
        }
    }

    private static string TypeName(Kind kind) => kind switch
    {
        Kind.Flag => "std_logic",
        Kind.Signed => "signed",
        Kind.Unsigned => "unsigned",
        _ => "std_logic_vector",
    };

    private static string TypeOf(Signal signal) =>
        TypeName(signal.Kind) + (signal.Kind == Kind.Flag ? "" : $"({signal.Width - 1} downto 0)");

    private static string Zero(Signal signal) => signal.Kind == Kind.Flag ? "'0'" : "(others => '0')";

    private static string Cast(string text, Kind from, Kind to) => from == to ? text : $"{TypeName(to)}({text})";

    protected override string Spell(Assign assign) => assign.Value is Literal { Value.IsZero: true }
        ? $"{assign.Target.Name} <= {Zero(assign.Target)};"
        : $"{assign.Target.Name} <= {Cast(Spell(assign.Value), assign.Value.Kind, assign.Target.Kind)};";

    /// <summary>A flag as a boolean.</summary>
    private static string Condition(Expression flag) => flag is Binary binary
        ? Spell(binary, binary.Operator is Operator.And or Operator.Or ? Condition : Number)
        : $"{Spell(flag)} = '1'";

    /// <summary>An operand beside a vector, where a constant may be a plain integer.</summary>
    private static string Number(Expression operand) =>
        operand is Literal { Kind: not Kind.Flag } number && FitsInteger(number) ? $"{number.Value}" : Spell(operand);

    private static bool FitsInteger(Literal number) => BigInteger.Abs(number.Value) <= int.MaxValue;

    private static string Spell(Expression expression) => expression switch
    {
        Signal signal => signal.Name,
        Literal { Kind: Kind.Flag } flag => $"'{flag.Value}'",
        Literal number when FitsInteger(number) => $"to_{TypeName(number.Kind)}({number.Value}, {number.Width})",
        Literal number => $"{TypeName(number.Kind)}'(\"{Digits(number)}\")",
        Part { Kind: Kind.Flag } bit => $"{bit.Of.Name}({bit.Low})",
        Part part when part.Width == part.Of.Width => Cast(part.Of.Name, part.Of.Kind, part.Kind),
        Part part => Cast($"{part.Of.Name}({part.High} downto {part.Low})", part.Of.Kind, part.Kind),
        Widened(var value, 0, var width) => $"resize({Spell(value)}, {width})",
        Widened(var value, var zeros, var width) => $"shift_left(resize({Spell(value)}, {width}), {zeros})",
        Joined joined => $"{Spell(joined.Upper)} & {Spell(joined.Last)}",
        Carry carry => $"signed'('0' & {carry.Flag.Name})",
        Binary { Kind: not Kind.Flag } number => Spell(number, Number),
        Binary { Operator: Operator.And or Operator.Or } logic when !Compares(logic) => Spell(logic, Spell),
        Binary comparison => $"to_logic({Condition(comparison)})",
        Entry entry => $"{entry.Table.Name}(to_integer({entry.Address.Name}))",
        _ => throw new ArgumentOutOfRangeException(nameof(expression), expression, "The expression has no spelling yet."),
    };

    private static string Spell(Binary binary, Func<Expression, string> spell) => Infix(binary, Symbol(binary.Operator), spell);

    private static bool Compares(Expression flag) =>
        flag is Binary binary && (binary.Operator is Operator.Equal or Operator.NotEqual || binary.Operands.Any(Compares));

    private static string Digits(Literal number) =>
        string.Concat(
            Enumerable.Range(1, number.Width).Select(place => (number.Value >> (number.Width - place)).IsEven ? '0' : '1'));

    private static string Symbol(Operator operation) => operation switch
    {
        Operator.Plus => "+",
        Operator.Minus => "-",
        Operator.Times => "*",
        Operator.Equal => "=",
        Operator.NotEqual => "/=",
        Operator.And => "and",
        _ => "or",
    };

    [GeneratedRegex(@"\A(?=.{1,100}\z)[A-Za-z](_?[A-Za-z0-9])*\z")]
    private static partial Regex Identifier();
}
