using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>Writes C# 7.3 that means the same whatever names the user's project declares.</summary>
internal sealed class CSharpWriter(bool single, int margin = 0) : CodeWriter(single, margin)
{
    /// <summary>Stands for the user's class where a struct's own members could hide those of the class.</summary>
    public const string HostClass = "<class>.";

    public const string Runtime = "VsdRuntime::";
    public const string Library = "global::MultiphaseVsd.";
    public const string System = "global::System.";
    public const string Unsafe = System + "Runtime.CompilerServices.Unsafe";
    public const string Intrinsics = System + "Runtime.Intrinsics.";
    public const string NameList = System + "Collections.Generic.IReadOnlyList<string>";

    /// <summary>The reserved words, and the contextual ones that cannot name a type without an <c>@</c>.</summary>
    private static readonly HashSet<string> Keywords =
    [
        .. """
            abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else
            enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long
            namespace new null object operator out override params private protected public readonly ref return sbyte sealed short
            sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual
            void volatile while __arglist __makeref __reftype __refvalue async await extension file partial record required scoped
            """.Split(' ', '\r', '\n'),
    ];

    public string Rotation { get; } = Library + (single ? "Rotation" : "RotationD");

    public static string Identifier(string name) => Keywords.Contains(name) ? "@" + name : name;

    public static string Span(string element) => $"{System}Span<{element}>";

    public static string ReadOnlySpan(string element) => $"{System}ReadOnlySpan<{element}>";

    /// <summary>Starts a member's documentation. The text is escaped, so it can hold no markup.</summary>
    public void Summary(string text)
    {
        Gap();
        Doc("summary", text);
    }

    public void Doc(string tag, string text, string attribute = "")
    {
        var escaped = text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
        var whole = $"/// <{tag}{attribute}>{escaped}</{tag}>";
        if (whole.Length <= Room)
        {
            Line(whole);
            return;
        }

        Line($"/// <{tag}{attribute}>");
        Paragraph(escaped, "/// ");
        Line($"/// </{tag}>");
    }

    public void Parameter(string name, string text) => Doc("param", text, $" name=\"{name}\"");

    /// <summary>Writes one of the hints of the runtime's <c>Jit</c> class.</summary>
    public void Hint(string name) => Line($"[{System}Runtime.CompilerServices.MethodImpl({Runtime}Jit.{name})]");

    /// <summary>Tells analyzers, and for a member with code also coverage tools, that the next member is not the user's.</summary>
    public void MarkGenerated(bool hasCode = true)
    {
        // The version stands once at the top of the file. Here it would bury what an upgrade really changes.
        const string Generated = $"VsdTools::GeneratedCode(\"{Product.Name}\", null)";
        Line(hasCode ? $"[{Generated}, VsdAnalysis::ExcludeFromCodeCoverage]" : $"[{Generated}]");
    }

    /// <summary>Writes an expression-bodied member, on more lines if one would be too long.</summary>
    public void Arrow(string header, string expression)
    {
        var whole = $"{header} => {expression};";
        if (whole.Length <= Room)
        {
            Line(whole);
            return;
        }

        Line($"{header} =>");
        Lines(Prose.Wrap(expression + ";", Room - 4, ", ").Select(line => "    " + line));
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
