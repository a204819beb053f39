using System.Buffers;
using System.Text.RegularExpressions;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>What the text of a recording's cells and lines means.</summary>
internal static partial class Cells
{
    private static readonly SearchValues<char> Filling = SearchValues.Create(" \t\f,;|\"");

    /// <summary>A bare cell's value: NaN for the ways to write that there is no finite one, and null for anything else.</summary>
    public static double? Value(Dialect dialect, string text)
    {
        if (dialect.Number(text) is { } number)
        {
            return double.IsFinite(number) ? number : double.NaN;
        }

        return Missing().IsMatch(text) ? double.NaN : null;
    }

    /// <summary>How many characters mark a line as a comment; 0 if it is none. A spreadsheet's error value is none.</summary>
    public static int CommentMark(ReadOnlySpan<char> line)
    {
        if (line.TrimStart() is not ['#' or '%' or '/', ..])
        {
            return 0;
        }

        var matches = Comment().EnumerateMatches(line);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    public static bool HoldsNothing(ReadOnlySpan<char> line) => !line.ContainsAnyExcept(Filling);

    [GeneratedRegex(@"^([-+]?(nan|inf|infinity)|-nan\(ind\)|na|#?n/a)$", RegexOptions.IgnoreCase)]
    private static partial Regex Missing();

    [GeneratedRegex(@"^\s*(#+(?!N/A|[A-Z/0]+[!?]|#)|%+|//) *")]
    private static partial Regex Comment();
}
