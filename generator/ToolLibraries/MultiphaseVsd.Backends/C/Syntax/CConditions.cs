using System.Text.RegularExpressions;

namespace MultiphaseVsd.Backends.C.Syntax;

/// <summary>
/// Settles the choices in a part that depend on the format or the neutrals, so that a header holds only what it uses. Such a
/// choice starts with <c>#if VSD_…</c> or <c>#if !VSD_…</c>, and its other lines are marked <c>/* VSD */</c>.
/// </summary>
internal static partial class CConditions
{
    /// <summary>Returns the text with only the branches that are taken.</summary>
    /// <param name="text">The part.</param>
    /// <param name="holds">Whether a condition holds, by its name.</param>
    public static string Settle(string text, Func<string, bool> holds)
    {
        var taken = new Stack<bool>();
        List<string> kept = [];
        foreach (var line in text.Split('\n'))
        {
            if (Opening().Match(line) is { Success: true } opening)
            {
                taken.Push(holds(opening.Groups["name"].Value) != opening.Groups["not"].Success);
            }
            else if (line == "#else /* VSD */")
            {
                taken.Push(!taken.Pop());
            }
            else if (line == "#endif /* VSD */")
            {
                taken.Pop();
            }
            else if (!taken.Contains(false))
            {
                kept.Add(line);
            }
        }

        return string.Join('\n', kept);
    }

    [GeneratedRegex(@"^#if (?<not>!)?(?<name>VSD_(IS|HAS)_\w+)$")]
    private static partial Regex Opening();
}
