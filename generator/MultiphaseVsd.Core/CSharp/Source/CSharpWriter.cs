using MultiphaseVsd.Core.Text;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>Writes C# 7.3 that means the same whatever names the user's project declares.</summary>
internal sealed class CSharpWriter(bool single, int margin = 0) : CodeWriter(single, margin)
{
    /// <summary>Stands for the user's class where a struct's own members could hide those of the class.</summary>
    public const string HostClass = "<class>.";

    public const string Unsafe = Compiler + "Unsafe";
    public const string NameList = Sys + "Collections.Generic.IReadOnlyList<string>";

    /// <summary>The reserved words, and the contextual ones that cannot name a type without an <c>@</c>.</summary>
    private static readonly HashSet<string> Keywords =
    [
        .. """
            abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
            else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is
            lock long namespace new null object operator out override params private protected public readonly ref return sbyte
            sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe
            ushort using virtual void volatile while __arglist __makeref __reftype __refvalue async await extension file partial
            record required scoped
            """.Split(' ', '\r', '\n'),
    ];

    public string Rotation { get; } = Library + (single ? "Rotation" : "RotationD");

    /// <summary>The cast from the runtime's doubles.</summary>
    public string FromDouble { get; } = single ? "(float)" : "";

    public static string Identifier(string name) => Keywords.Contains(name) ? "@" + name : name;

    public static string Span(string element) => $"{Sys}Span<{element}>";

    public static string ReadOnlySpan(string element) => $"{Sys}ReadOnlySpan<{element}>";

    /// <summary>Starts a member's documentation. The text is escaped, so it can hold no markup.</summary>
    public void Summary(string text)
    {
        Gap();
        Doc("summary", text);
    }

    /// <summary>Writes a tag, which may have attributes. Each paragraph starts a line.</summary>
    public void Doc(string tag, params string[] paragraphs)
    {
        var escaped = Array.ConvertAll(paragraphs, text => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;"));
        var (opening, closing) = ($"<{tag}>", $"</{tag.Split(' ')[0]}>");
        if (escaped is [var only] && $"/// {opening}{only}{closing}" is var whole && whole.Length <= Room)
        {
            Line(whole);
            return;
        }

        Line("/// " + opening);
        Array.ForEach(escaped, paragraph => Paragraph(paragraph, "/// "));
        Line("/// " + closing);
    }

    public void Document(Method method)
    {
        if (method.Summary is null)
        {
            Line("/// <inheritdoc/>");
            return;
        }

        Summary(method.Summary);
        foreach (var parameter in method.Parameters.Where(parameter => parameter.Meaning is not null))
        {
            Doc($"param name=\"{parameter.Name}\"", parameter.Meaning!);
        }

        foreach (var (tag, text) in method.Notes)
        {
            Doc(tag, text);
        }
    }

    /// <summary>Writes one of the hints of the runtime's <c>Jit</c> class.</summary>
    public void Hint(string name) => Line($"[{Compiler}MethodImpl({Runtime}Jit.{name})]");

    /// <summary>Tells analyzers, and coverage tools if it has code, that the next member is not the user's.</summary>
    public void MarkGenerated(bool hasCode = true)
    {
        // The version stands once at the top of the file. Here it would bury what an upgrade really changes.
        const string Generated = $"{Tools}GeneratedCode(\"{Product.Name}\", null)";
        Line(hasCode ? $"[{Generated}, {Analysis}ExcludeFromCodeCoverage]" : $"[{Generated}]");
    }

    /// <summary>Starts an <c>#if</c>, unless the symbol is null. Disposing of the result ends it.</summary>
    public IDisposable? If(string? symbol)
    {
        if (symbol is null)
        {
            return null;
        }

        Line($"#if {symbol}");
        return new Closer(() => Line("#endif"));
    }

    /// <summary>Writes an expression-bodied member, on more lines if one would be too long.</summary>
    public void Arrow(string header, string expression)
    {
        if ($"{header} => {expression};" is var whole && whole.Length <= Room)
        {
            Line(whole);
            return;
        }

        Code($"{header} =>");
        using (Indented())
        {
            Statement(expression + ";", ", ");
        }
    }

    public void Body(string header, Action body)
    {
        Code(header);
        using (Indented("{", "}"))
        {
            body();
        }
    }

    /// <summary>Writes a header or a call. If it is too long, all after its first bracket goes on further lines.</summary>
    public void Code(string text)
    {
        var open = text.IndexOf('(') + 1;
        if (text.Length <= Room || open == 0)
        {
            Line(text);
            return;
        }

        using (Indented(text.Substring(0, open)))
        {
            Lines(Prose.Wrap(text.Substring(open), Room, ", "));
        }
    }

    public void Table(string type, string name, IEnumerable<string> items)
    {
        Gap();
        using (Block($"public static readonly {type}[] {name} =", "};"))
        {
            Items(items);
        }
    }
}
