using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>Takes out the rows of numbers that stand above the samples' own header, as a table of gains does.</summary>
internal static class SettingsTables
{
    /// <summary>Fewer rows than this need no word.</summary>
    private const int RowsToMention = 9;

    /// <summary>
    /// The samples' header is the first with a time in it. With no such header, it is one that stands apart, above more rows than
    /// all before it. Anything else could be a second recording, which must not push out the first.
    /// </summary>
    public static List<HeadLine> Remove(List<HeadLine> head, UserMessages messages)
    {
        // Most files are one table, and need not wait for the patterns below to be compiled.
        if (head.Skip(1).All(line => line.Text is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..]))
        {
            return head;
        }

        bool IsRow(int index) => index < head.Count && Titles.StartsWithNumber(head[index].Text);
        bool IsHeader(int index) =>
            !IsRow(index) && (IsRow(index + 1) || IsRow(index + 2)) && Titles.MayBeHeader(head[index].Text);
        var headers = Enumerable.Range(0, head.Count).Where(IsHeader).ToList();
        var chosen = headers.Where(index => Titles.HasTime(head[index].Text)).DefaultIfEmpty(-1).First();
        if (chosen < 0 && headers is [var first, .., var last] && head[first].Text != head[last].Text && !head[last].IsComment
            && head.Count - last > 2 * (last - first) && (head[last].Number > head[last - 1].Number + 1
                || (IsRow(last - 1) && Titles.CountCells(head[last - 1].Text) != Titles.CountCells(head[^1].Text))))
        {
            chosen = last;
        }

        // Rows with no header of their own may be samples, unless they are few.
        var rows = Enumerable.Range(0, Math.Max(0, chosen)).Where(IsRow).ToList();
        if (rows.Count == 0 || head[chosen].IsComment || Enumerable.Range(0, rows[0]).All(index => head[index].IsComment))
        {
            return head;
        }

        if (rows.Count >= RowsToMention)
        {
            messages.Tell($"{rows.Count:N0} rows of numbers above line {head[chosen].Number} are taken for settings.");
        }

        return [.. head.Where((_, index) => index >= chosen || !IsRow(index))];
    }
}
