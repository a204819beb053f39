using System.Text.RegularExpressions;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Backends.Common;

/// <summary>The lines that every generated file has in a comment at its top.</summary>
internal static partial class Preface
{
    /// <summary>The command holds the user's text. It stays on one line, the last, so it cannot leave a comment.</summary>
    public static IReadOnlyList<string> Lines(string command) =>
    [
        $"Written by {Product.NameAndVersion}. Do not edit: change the command, and run it again.",
        "Made by: " + Unprintable().Replace(command, "_"),
    ];

    [GeneratedRegex(@"[\p{C}\p{Zl}\p{Zp}]")]
    private static partial Regex Unprintable();
}
