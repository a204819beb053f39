using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The structs.</summary>
internal sealed class StructEmitter(EmitterContext context, LanguageLevel language)
{
    private const string Fields = Runtime + "Fields";

    /// <summary>The members of <see cref="object"/> that no struct overrides, and no field may hide.</summary>
    private static readonly string[] Inherited = ["GetType", "MemberwiseClone", "ReferenceEquals", "Finalize"];

    private readonly CSharpWriter w = context.Writer;
    private readonly string reading = language >= LanguageLevel.CSharp8 ? "readonly " : "";

    public void Write(MemberList members, IEnumerable<Shape> shapes)
    {
        foreach (var shape in shapes)
        {
            w.Summary(context.Explanation.Summary(shape));
            var inner = members.OpenType($"public partial struct {shape}", extensible: true);
            var fields = context.Fields(shape);
            for (var index = 0; index < fields.Count; index++)
            {
                w.Summary(context.Explanation.Field(shape, index));
                inner.Field($"{shape}", $"public {w.Number} {fields[index]}");
            }

            WriteConstructors(inner, shape, fields);
            WriteArithmetic(inner, shape, fields);
            WriteAccess(inner, fields);
            WriteEquality(inner, shape, fields);
            WriteFormatting(inner, shape, fields);
            RequireFreeNames(shape, inner.All.Skip(fields.Count));
        }
    }

    /// <summary>The start of the fields, as the runtime's helpers take it.</summary>
    private static string First(List<string> fields) => $"ref {Fields}.From(in this.{fields[0]})";

    private void RequireFreeNames(Shape shape, IEnumerable<Member> others)
    {
        var taken = others.SelectMany(member => member.Signatures).Select(signature => signature.Name);
        if (context.Transform.Names[shape].Intersect([shape.ToString(), .. Inherited, .. taken]).FirstOrDefault() is { } name)
        {
            throw OptionProblems.NameReserved(NameRules.OptionThatNames(shape), name, shape.ToString());
        }
    }

    private void WriteConstructors(MemberList members, Shape shape, List<string> fields)
    {
        var names = context.Locals(shape);
        var parameters = string.Join(", ", names.Select(name => $"{w.Number} {name}"));
        w.Summary("Takes a value for each field.");
        members.Method(
            $"public {shape}({parameters})", () => w.Lines(fields.Zip(names, (field, name) => $"this.{field} = {name};")));
        w.Summary($"Takes the fields from the first {fields.Count.Text()} values.");
        members.Method(
            $"public {shape}({ReadOnlySpan(w.Number)} values)",
            $"this = {Fields}.Read<{w.Number}, {shape}>(values, {fields.Count.Text()})");
    }

    private void WriteArithmetic(MemberList members, Shape shape, List<string> fields)
    {
        string Each(Func<string, string> value) =>
            $"new {shape} {{ {string.Join(", ", fields.Select(field => $"{field} = {value(field)}"))} }}";

        var start = $"public static {shape} operator";
        w.Summary("Adds field by field.");
        members.Method($"{start} +({shape} left, {shape} right)", Each(field => $"left.{field} + right.{field}"));
        w.Summary("Subtracts field by field.");
        members.Method($"{start} -({shape} left, {shape} right)", Each(field => $"left.{field} - right.{field}"));
        w.Summary("Scales every field.");
        members.Method($"{start} *({shape} left, {w.Number} right)", Each(field => $"left.{field} * right"));
        w.Summary("Scales every field.");
        members.Method($"{start} *({w.Number} left, {shape} right)", "right * left");
        w.Summary("Negates every field.");
        members.Method($"{start} -({shape} value)", $"value * {w.Literal(-1)}");
    }

    private void WriteAccess(MemberList members, List<string> fields)
    {
        var count = fields.Count.Text();
        w.Summary("A field by its position, from 0.");
        members.Indexer(() =>
        {
            w.Arrow($"{reading}get", $"{Fields}.At({First(fields)}, {count}, index)");
            w.Arrow("set", $"{Fields}.At(ref this.{fields[0]}, {count}, index) = value");
        });
        w.Summary($"Copies the fields to the first {count} values of the destination.");
        members.Method(
            $"public {reading}void CopyTo({Span(w.Number)} destination)", $"{Fields}.Write(in this, destination, {count})");
    }

    private void WriteEquality(MemberList members, Shape shape, List<string> fields)
    {
        var count = fields.Count.Text();
        w.Summary("Whether all fields are equal. As for numbers, NaN equals nothing.");
        members.Method(
            $"public static bool operator ==({shape} left, {shape} right)",
            $"{Fields}.Same(ref left.{fields[0]}, ref right.{fields[0]}, {count})");
        w.Summary("Whether any field differs.");
        members.Method($"public static bool operator !=({shape} left, {shape} right)", "!(left == right)");
        w.Summary("Whether all fields are equal, counting NaN as equal to NaN.");
        members.Method(
            $"public {reading}bool Equals({shape} other)",
            $"{Fields}.Equal({First(fields)}, ref other.{fields[0]}, {count})",
            implements: $"{CSharpWriter.System}IEquatable<{shape}>");
        w.Line("/// <inheritdoc/>");
        members.Method($"public override {reading}bool Equals(object obj)", $"obj is {shape} other && this.Equals(other)");
        w.Line("/// <inheritdoc/>");
        members.Method($"public override {reading}int GetHashCode()", $"{Fields}.Hash({First(fields)}, {count})");
    }

    private void WriteFormatting(MemberList members, Shape shape, List<string> fields)
    {
        var arguments = $"{First(fields)}, \"{string.Join(" ", context.Transform.Names[shape])}\"";
        w.Summary("The fields with their names, in the invariant culture.");
        members.Method($"public override {reading}string ToString()", $"{Fields}.Format({arguments})");
        w.Summary("The fields with their names, each in a format such as F2. The culture is invariant unless both are given.");
        members.Method(
            $"public {reading}string ToString(string format, {CSharpWriter.System}IFormatProvider formatProvider)",
            $"{Fields}.Format({arguments}, format, formatProvider)",
            implements: $"{CSharpWriter.System}IFormattable",
            yields: true);
    }
}
