using System.Text.RegularExpressions;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>Where spaces part the cells, a title may hold spaces too, as in "Time [ms]".</summary>
internal static partial class SpacedTitles
{
    /// <summary>The ways to cut a line into titles, the likeliest first.</summary>
    public static IEnumerable<string[]> Readings(CutLine line)
    {
        List<string> withUnits = [];
        foreach (var word in line.Texts)
        {
            if (word is ['[' or '(', ..] && withUnits is [.., [not ('[' or '('), ..]])
            {
                withUnits[^1] += " " + word;
            }
            else
            {
                withUnits.Add(word);
            }
        }

        var text = line.Line.Text[Cells.CommentMark(line.Line.Text)..].Trim();
        return [[.. withUnits], [.. WideGap().Split(text).Select(Dialect.Bare)], line.Texts];
    }

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();
}
