using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The structs.</summary>
internal sealed class StructEmitter(EmitterContext context, LanguageLevel language)
{
    private const string Fields = Runtime + "Fields";

    /// <summary>The members of <see cref="object"/> that no struct overrides, and no field may hide.</summary>
    private static readonly string[] Inherited = ["GetType", "MemberwiseClone", "ReferenceEquals", "Finalize"];

    private readonly CSharpWriter w = context.Writer;
    private readonly string reading = language >= LanguageLevel.CSharp8 ? " readonly" : "";

    public void Write(MemberList members, IEnumerable<Shape> shapes)
    {
        foreach (var shape in shapes)
        {
            w.Summary(context.Explanation.Summary(shape));
            var inner = members.OpenStruct($"{shape}");
            var fields = context.Fields(shape);
            for (var index = 0; index < fields.Count; index++)
            {
                w.Summary(context.Explanation.Field(shape, index));
                inner.Field($"{shape}", w.Number, context.Transform.Names[shape][index]);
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

    private static Method Describe(string returns, string name, string summary, params Parameter[] parameters) =>
        new(returns, name, parameters) { Summary = summary };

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
        var (names, count) = (context.Locals(shape), fields.Count.Text());
        members.Method(
            "public",
            Describe("", $"{shape}", "Takes a value for each field.", [.. names.Select(name => new Parameter(w.Number, name))]),
            () => w.Lines(fields.Zip(names, (field, name) => $"this.{field} = {name};")));
        members.Method(
            "public",
            Describe("", $"{shape}", $"Takes the first {count} values.", new Parameter(ReadOnlySpan(w.Number), "values")),
            $"this = {Fields}.Read<{w.Number}, {shape}>(values, {count})");
    }

    private void WriteArithmetic(MemberList members, Shape shape, List<string> fields)
    {
        string Each(Func<string, string> value) =>
            $"new {shape} {{ {string.Join(", ", fields.Select(field => $"{field} = {value(field)}"))} }}";
        void Operator(string symbol, string summary, string expression, params Parameter[] operands) =>
            members.Method("public static", Describe($"{shape}", "operator " + symbol, summary, operands), expression);

        Parameter left = new($"{shape}", "left"), right = new($"{shape}", "right");
        Operator("+", "Adds field by field.", Each(field => $"left.{field} + right.{field}"), left, right);
        Operator("-", "Subtracts field by field.", Each(field => $"left.{field} - right.{field}"), left, right);
        Operator("*", "Scales every field.", Each(field => $"left.{field} * right"), left, right with { Type = w.Number });
        Operator("*", "Scales every field.", "right * left", left with { Type = w.Number }, right);
        Operator("-", "Negates every field.", $"value * {w.Literal(-1)}", left with { Name = "value" });
    }

    private void WriteAccess(MemberList members, List<string> fields)
    {
        var count = fields.Count.Text();
        w.Summary("A field by its position, from 0.");
        members.Indexer(() =>
        {
            w.Arrow($"{reading} get".TrimStart(), $"{Fields}.At({First(fields)}, {count}, index)");
            w.Arrow("set", $"{Fields}.At(ref this.{fields[0]}, {count}, index) = value");
        });
        members.Method(
            "public" + reading,
            Describe(
                "void", "CopyTo", $"Copies the fields to the first {count} items.", new Parameter(Span(w.Number), "destination")),
            $"{Fields}.Write(in this, destination, {count})");
    }

    private void WriteEquality(MemberList members, Shape shape, List<string> fields)
    {
        var count = fields.Count.Text();
        Parameter[] both = [new($"{shape}", "left"), new($"{shape}", "right")];
        members.Method(
            "public static",
            Describe("bool", "operator ==", "Whether all fields are equal. As for numbers, NaN equals nothing.", both),
            $"{Fields}.Same(ref left.{fields[0]}, ref right.{fields[0]}, {count})");
        members.Method("public static", Describe("bool", "operator !=", "Whether any field differs.", both), "!(left == right)");
        members.Method(
            "public" + reading,
            Describe(
                "bool", "Equals", "Whether all fields are equal, with NaN equal to NaN.", new Parameter($"{shape}", "other")),
            $"{Fields}.Equal({First(fields)}, ref other.{fields[0]}, {count})",
            new() { Implements = $"{Sys}IEquatable<{shape}>" });
        var overriding = "public override" + reading;
        members.Method(
            overriding, new("bool", "Equals", new Parameter("object", "obj")), $"obj is {shape} other && this.Equals(other)");
        members.Method(overriding, new("int", "GetHashCode"), $"{Fields}.Hash({First(fields)}, {count})");
    }

    private void WriteFormatting(MemberList members, Shape shape, List<string> fields)
    {
        var arguments = $"{First(fields)}, \"{string.Join(" ", context.Transform.Names[shape])}\"";
        members.Method(
            "public override" + reading,
            Describe("string", "ToString", "The fields with their names, in the invariant culture."),
            $"{Fields}.Format({arguments})");
        members.Method(
            "public" + reading,
            Describe(
                "string",
                "ToString",
                "The fields in a format such as F2. The culture is invariant unless both are given.",
                new("string", "format"),
                new(Sys + "IFormatProvider", "formatProvider")),
            $"{Fields}.Format({arguments}, format, formatProvider)",
            new() { Implements = Sys + "IFormattable", Yields = true });
    }
}
