using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Backends.C.Syntax;

/// <summary>Writes C99 that is also C++.</summary>
internal sealed partial class CWriter(bool single) : CodeWriter(single)
{
    public void Comment(string text)
    {
        Gap();
        if (text.Length + 6 <= Room)
        {
            Line($"/* {Harmless(text)} */");
        }
        else
        {
            Comment([.. Prose.Wrap(text, Room - 3)]);
        }
    }

    public void Comment(IEnumerable<string> lines) =>
        Lines(["/*", .. lines.Select(line => $" * {Harmless(line)}".TrimEnd()), " */"]);

    public IDisposable Function(string comment, string signature)
    {
        Comment(comment);
        Line("MULTIPHASE_VSD_FUNCTION");
        return Block("static inline " + signature);
    }

    public IDisposable Table(string declaration) =>
        Block($"MULTIPHASE_VSD_TABLE static const {declaration} MULTIPHASE_VSD_FLASH =", "};");

    /// <summary>Stops the compiler with a message of our own, before it meets the errors that would follow.</summary>
    public void RefuseIf(string condition, string message)
    {
        Gap();
        Lines([$"#if {condition}", $"#error \"{message}\"", "#endif"]);
    }

    /// <summary>The tag equals the type's name, as some firmware writes <c>struct</c> before it.</summary>
    public IDisposable Struct(string comment, string type)
    {
        Comment(comment);
        return Block("typedef struct " + type, $"}} {type};");
    }

    /// <summary>Keeps a user's text from ending the comment, opening another, or forming a trigraph.</summary>
    private static string Harmless(string text) => CommentMark().Replace(text, "$0\\");

    [GeneratedRegex(@"\*(?=/)|/(?=\*)|\?(?=\?)")]
    private static partial Regex CommentMark();
}
