using System.Globalization;

namespace MultiphaseVsd.Core.Text;

/// <summary>Pieces of messages and comments.</summary>
internal static class Prose
{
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
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(40).Select(c => IsPrintable(c) ? c.ToString() : $"\\u{(int)c:X4}"))}{(text.Length > 40 ? "..." : "")}'";

    /// <summary>Breaks text at spaces.</summary>
    public static IEnumerable<string> Wrap(string text, int width)
    {
        var start = 0;
        while (text.Length - start > width && text.LastIndexOf(' ', start + width, width) is var end and >= 0)
        {
            yield return text.Substring(start, end - start);
            start = end + 1;
        }

        yield return text.Substring(start);
    }

    private static bool IsPrintable(
        char c) => char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate);
}
