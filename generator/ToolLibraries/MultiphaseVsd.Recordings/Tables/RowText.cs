using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>
/// The lines that hold rows, without comments and empty ones. Their quotes come in pairs, and one character parts their cells.
/// </summary>
/// <param name="head">The lines that were read ahead, from the first row on.</param>
/// <param name="source">The rest.</param>
/// <param name="dialect">The rows' dialect.</param>
internal sealed class RowText(IEnumerable<HeadLine> head, LineSource source, Dialect dialect)
{
    /// <summary>A wider table is likely to have its samples in rows.</summary>
    private const int MostCells = 20_000;

    private readonly Queue<HeadLine> ahead = new(head);
    private readonly char[] tabbed = dialect.Separator == ' ' ? new char[LineSource.LongestLine] : [];

    public char Separator { get; } = dialect.Separator == ' ' ? '\t' : dialect.Separator;

    /// <summary>The number of the line that was read last.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the file stopped within that line.</summary>
    public bool StoppedInLine => source.StoppedInLine && source.Number == Number;

    public double? Share => source.Share;

    /// <summary>Reads a row, which stays valid until the next is read.</summary>
    public bool TryRead(out ReadOnlySpan<char> row)
    {
        while (TryReadLine(out row))
        {
            // The first character settles it for most lines.
            var isRow = row is [(>= '0' and <= '9') or '-', ..] || !(Cells.CommentMark(row) > 0 || Cells.HoldsNothing(row));
            row = isRow ? Tidy(row) : [];
            if (!row.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    private bool TryReadLine(out ReadOnlySpan<char> line)
    {
        if (ahead.TryDequeue(out var next))
        {
            line = next.Text;
            Number = next.Number;
            return true;
        }

        var isRead = source.TryRead(out line);
        Number = source.Number;
        return isRead;
    }

    private ReadOnlySpan<char> Tidy(ReadOnlySpan<char> row)
    {
        // A stray quote would hide the cells after it, and a number behind it may have been cut short.
        if (row.Contains('"') && row.Count('"') % 2 == 1)
        {
            row = row.ToString().Replace('"', '\uFFFD');
        }

        if (dialect.Separator == ' ')
        {
            row = WithTabs(row.Trim());
        }

        return row.Length < MostCells || row.Count(Separator) < MostCells ? row : throw TooWide();
    }

    private InputException TooWide() => new($"line {Number}: it has over {MostCells:N0} cells. Write one sample on each line.");

    /// <summary>Makes each run of white space one tab, unless it is between quotes.</summary>
    private ReadOnlySpan<char> WithTabs(ReadOnlySpan<char> row)
    {
        var (length, quoted) = (0, false);
        foreach (var c in row)
        {
            quoted ^= c == '"';
            if (quoted || !char.IsWhiteSpace(c))
            {
                tabbed[length++] = c;
            }
            else if (tabbed[length - 1] != '\t')
            {
                tabbed[length++] = '\t';
            }
        }

        return tabbed.AsSpan(0, length);
    }
}
