using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>The structs.</summary>
internal sealed class StructEmitter(Emission emission) : IEmitter
{
    private const string Fields = Runtime + "Fields";

    private readonly CSharpWriter w = emission.Writer;

    public void WritePublic()
    {
        foreach (var shape in emission.Transform.Names.Shapes)
        {
            w.Summary(Explanation.Summary(shape));
            using (w.Block($"public partial struct {shape} : {CSharpWriter.System}IEquatable<{shape}>"))
            {
                var fields = emission.Fields(shape);
                for (var index = 0; index < fields.Count; index++)
                {
                    w.Summary(emission.Explanation.Field(shape, index));
                    w.Line($"public {w.Number} {fields[index]};");
                }

                WriteConstructors(shape, fields);
                WriteOperators(shape, fields);
                WriteMethods(shape, fields);
            }
        }
    }

    public void WritePrivate()
    {
    }

    private void WriteConstructors(Shape shape, List<string> fields)
    {
        var parameters = emission.Locals(shape);
        w.Summary("Takes a value for each field.");
        using (w.Block($"public {shape}({string.Join(", ", parameters.Select(parameter => $"{w.Number} {parameter}"))})"))
        {
            w.Lines(fields.Zip(parameters, (field, parameter) => $"this.{field} = {parameter};"));
        }

        w.Summary($"Takes the fields from the first {fields.Count.Text()} values.");
        w.Arrow($"public {shape}({ReadOnlySpan(w.Number)} values)", $"this = {Fields}.Read<{w.Number}, {shape}>(values)");
    }

    private void WriteOperators(Shape shape, List<string> fields)
    {
        void Operator(string summary, string signature, Func<string, string> value)
        {
            w.Summary(summary);
            using (w.Block($"public static {shape} operator {signature} => new {shape}", "};"))
            {
                w.Items(fields.Select(field => $"{field} = {value(field)}"));
            }
        }

        Operator("Adds field by field.", $"+({shape} left, {shape} right)", field => $"left.{field} + right.{field}");
        Operator("Subtracts field by field.", $"-({shape} left, {shape} right)", field => $"left.{field} - right.{field}");
        Operator("Scales every field.", $"*({shape} left, {w.Number} right)", field => $"left.{field} * right");
        w.Summary("Scales every field.");
        w.Arrow($"public static {shape} operator *({w.Number} left, {shape} right)", "right * left");
        w.Summary("Negates every field.");
        w.Arrow($"public static {shape} operator -({shape} value)", $"value * {w.Literal(-1)}");
        w.Summary("Whether all fields are equal. As for numbers, NaN equals nothing.");
        w.Arrow(
            $"public static bool operator ==({shape} left, {shape} right)",
            $"{Fields}.Same(ref left.{fields[0]}, ref right.{fields[0]}, {fields.Count.Text()})");
        w.Summary("Whether any field differs.");
        w.Arrow($"public static bool operator !=({shape} left, {shape} right)", "!(left == right)");
    }

    private void WriteMethods(Shape shape, List<string> fields)
    {
        var (first, count) = ($"ref this.{fields[0]}", fields.Count.Text());
        w.Summary("A field by its position, from 0.");
        using (w.Block($"public {w.Number} this[int index]"))
        {
            w.Arrow("get", $"{Fields}.At({first}, {count}, index)");
            w.Arrow("set", $"{Fields}.At({first}, {count}, index) = value");
        }

        w.Summary($"Copies the fields to the first {count} values of the destination.");
        w.Arrow($"public void CopyTo({Span(w.Number)} destination)", $"{Fields}.Write(in this, destination)");
        w.Summary("Whether all fields are equal, counting NaN as equal to NaN.");
        w.Arrow($"public bool Equals({shape} other)", $"{Fields}.Equal({first}, ref other.{fields[0]}, {count})");
        w.Gap();
        w.Line("/// <inheritdoc/>");
        w.Arrow("public override bool Equals(object obj)", $"obj is {shape} other && this.Equals(other)");
        w.Gap();
        w.Line("/// <inheritdoc/>");
        w.Arrow("public override int GetHashCode()", $"{Fields}.Hash({first}, {count})");
        w.Summary("The fields with their names, in the invariant culture.");
        w.Arrow(
            "public override string ToString()",
            $"{Fields}.Format({first}, \"{string.Join(" ", emission.Transform.Names[shape])}\")");
    }
}
