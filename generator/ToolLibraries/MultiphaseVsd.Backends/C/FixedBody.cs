using System.Globalization;
using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Backends.C;

/// <summary>
/// Spells a fixed-point graph. What has a role or is narrowed becomes a variable, and all else is written where it is used.
/// </summary>
internal sealed class FixedBody(CWriter w, CNames names, FixedGraph graph)
{
    private readonly FixedFormat format = graph.Format;
    private readonly List<string> inputs = names.Fields(graph.Source.Conversion.Source);
    private readonly Dictionary<int, string> variables = [];
    private readonly ValueNames scope = new();

    /// <summary>A constant too small for the format leaves its value unread, which compilers warn of.</summary>
    private readonly List<string> unread = graph.Source.Rotation is null ? ["input"] : ["input", "cos_theta", "sin_theta"];

    public void Write()
    {
        var steps = StepNames();
        for (var id = 0; id < graph.Values.Count; id++)
        {
            switch (graph.Roles.GetValueOrDefault(id))
            {
                case Role.Angle(var factor):
                    var angle = Spell(id);
                    w.Line($"const int32_t {variables[id] = RotationPrinter.VariableOf(factor)} = {angle};");
                    break;
                case Role.Step(var value):
                    Declare(id, steps[value]);
                    break;
                case Role.Turned(var row):
                    Declare(id, scope.Take("turned_" + names.Fields(graph.Source.Rotation!.Conversion.Target)[row]));
                    break;
                case null when graph.Scalars.Operations[id] is Operation.Narrow:
                    Declare(id, scope.Next("rounded"));
                    break;
            }
        }

        var target = graph.Source.Conversion.Target;
        w.Line($"{names.Type(target)} output;");
        w.Lines(names.Fields(target).Zip(graph.Scalars.Outputs, (field, id) => $"output.{field} = {Read(id)};"));
        w.Lines(unread.Select(name => $"(void){name};"));
        w.Line("return output;");
    }

    private List<string> StepNames()
    {
        if (graph.Source.Linear is not { } linear)
        {
            return [];
        }

        var outputs = names.Fields(linear.Conversion.Target).ConvertAll(field => "full_" + field);
        return scope.Of(graph.Program, Enumerable.Repeat("", graph.Program.Inputs), outputs);
    }

    /// <summary>A sum that is too long for a line takes one for each term.</summary>
    private void Declare(int id, string name)
    {
        var value = graph.Values[id];
        var terms = graph.Scalars.Operations[id] is Operation.Sum sum ? Terms(sum, value.Width) : [Spell(id)];
        var remark = $"/* Q{format.Bits + value.Fraction}, up to {NumberText.Brief(value.Range / format.FullScale)} */";
        var whole = $"const int{value.Width}_t {name} = {string.Join(' ', terms)}; {remark}";
        if (terms.Count == 1 || whole.Length + 4 <= CodeWriter.Width)
        {
            w.Line(whole);
        }
        else
        {
            w.Line($"int{value.Width}_t {name} = {terms[0]}; {remark}");
            w.Lines(terms.Skip(1).Select(term => $"{name} {term[0]}={term[1..]};"));
        }

        variables[id] = name;
        unread.Add(name);
    }

    /// <summary>A value as an expression of at least this width. An <c>int</c> may have only 16 bits.</summary>
    private string Read(int id, int width = 0)
    {
        var text = variables.GetValueOrDefault(id) ?? Spell(id);
        unread.Remove(text.Split('.')[0]);
        return graph.Values[id].Width < width ? $"(int{width}_t){text}" : text;
    }

    private string Spell(int id) => graph.Scalars.Operations[id] switch
    {
        Operation.Input(var field) => "input." + inputs[field],
        Operation.Theta(var isSine) => isSine ? "sin_theta" : "cos_theta",
        Operation.Sum sum => string.Join(' ', Terms(sum, graph.Values[id].Width)),
        Operation.Turn(var own, var cos, var other, var sin, var subtracts, _) =>
            Call("turn", Read(own), Read(cos), Read(other), (subtracts ? "-" : "") + Read(sin)),
        Operation.Shift(var value, var bits, var rounding) =>
            Call((rounding == Rounding.Down ? "floor" : "round") + (IsWiderThanHelpers(id) ? "64" : ""), Read(value), $"{bits}U"),
        Operation.Narrow(var value) => graph.Values[value].Width > 32 ? Call("narrow", Read(value)) : Read(value),
        Operation.Saturate(var value, _) =>
            Call("saturate", (IsWiderThanHelpers(value) ? $"(int{format.WideWidth}_t)" : "") + Read(value)),
        Operation.Factor(var value, _) => Call("factor", Read(value)),
        var unknown => throw new NotSupportedException($"C has no spelling for {unknown}."),
    };

    /// <summary>All but the first start with their sign.</summary>
    private List<string> Terms(Operation.Sum sum, int width)
    {
        List<string> terms = [];
        foreach (var (value, constant) in sum.Terms)
        {
            var text = Read(value, width);
            if (Math.Abs(constant) != 1)
            {
                text += " * " + ((long)Math.Abs(constant)).ToString(CultureInfo.InvariantCulture);
                text = sum.Terms.Length == 1 && constant > 0 ? text : $"({text})";
            }

            terms.Add((terms.Count, constant > 0) switch
            {
                (0, true) => text,
                (0, false) => "-" + text,
                (_, true) => "+ " + text,
                _ => "- " + text,
            });
        }

        return terms.Count == 0 ? ["0"] : terms;
    }

    private bool IsWiderThanHelpers(int id) => graph.Values[id].Width > format.WideWidth;

    private string Call(string helper, params string[] arguments) => $"{names.Helper(helper)}({string.Join(", ", arguments)})";
}
