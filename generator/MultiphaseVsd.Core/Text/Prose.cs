using System.Globalization;

namespace MultiphaseVsd.Core.Text;

/// <summary>Pieces of messages and comments.</summary>
internal static class Prose
{
    private const int LongestQuote = 40;

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        var all = items.ToList();
        return all.Count < 2
            ? string.Concat(all)
            : $"{string.Join(", ", all.Take(all.Count - 1))} {conjunction} {all[all.Count - 1]}";
    }

    public static string List(IEnumerable<int> items, string conjunction) => List(items.Select(NumberText.Text), conjunction);

    public static string Count(int count, string one, string? many = null) =>
        $"{count.Text()} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>A user's text, made safe and short enough for a message of one line.</summary>
    public static string Quote(string text)
    {
        var shown = text.Take(LongestQuote).Select(c => IsPrintable(c) ? c.ToString() : $"\\u{(int)c:X4}");
        return $"'{string.Concat(shown)}{(text.Length > LongestQuote ? "..." : "")}'";
    }

    /// <summary>Breaks text into lines after the last <paramref name="gap"/> that fits, or failing that the first.</summary>
    public static IEnumerable<string> Wrap(string text, int width, string gap = " ")
    {
        var start = 0;
        while (text.Length - start > width)
        {
            var end = text.LastIndexOf(gap, start + width, width, StringComparison.Ordinal);
            if (end < 0)
            {
                end = text.IndexOf(gap, start + 1, StringComparison.Ordinal);
            }

            if (end < 0)
            {
                break;
            }

            yield return text.Substring(start, end - start) + gap.TrimEnd();
            start = end + gap.Length;
        }

        yield return text.Substring(start);
    }

    private static bool IsPrintable(char c) => char.GetUnicodeCategory(c) is not (UnicodeCategory.Control
        or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        or UnicodeCategory.Surrogate);
}
