using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>
/// The lines from the first row on, as Sep takes them: one row for each line, with comments made empty and runs of spaces
/// made one tab.
/// </summary>
/// <param name="head">The lines that were read ahead.</param>
/// <param name="source">The rest.</param>
/// <param name="dialect">The rows' dialect.</param>
internal sealed class RowText(IEnumerable<HeadLine> head, LineSource source, Dialect dialect) : TextReader
{
    /// <summary>Sep fails not far beyond this. A wider table is likely to have its samples in rows.</summary>
    private const int MostCells = 20_000;

    private readonly Queue<HeadLine> ahead = new(head);
    private readonly char[] line = new char[LineSource.LongestLine + 1];
    private long number = head.First().Number - 1;
    private int start;
    private int end;

    public char Separator => dialect.Separator == ' ' ? '\t' : dialect.Separator;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var written = 0;
        while (written < buffer.Length && (start < end || TakeLine()))
        {
            var count = Math.Min(end - start, buffer.Length - written);
            line.AsSpan(start, count).CopyTo(buffer[written..]);
            start += count;
            written += count;
        }

        return written;
    }

    private bool TakeLine()
    {
        // The head has left out its empty lines, which must still be counted.
        ReadOnlySpan<char> text = "";
        if (ahead.TryPeek(out var next) && next.Number == number + 1)
        {
            text = ahead.Dequeue().Text;
        }
        else if (number == source.Number && !source.TryRead(out text))
        {
            return false;
        }

        number++;
        start = 0;
        end = Cells.CommentMark(text) > 0 || Cells.HoldsNothing(text) ? 0 : Copy(text);
        if (end >= MostCells && line.AsSpan(0, end).Count(Separator) >= MostCells)
        {
            throw new InputException($"line {number}: it has over {MostCells:N0} cells. Write one sample on each line.");
        }

        line[end++] = '\n';
        return true;
    }

    private int Copy(ReadOnlySpan<char> text)
    {
        // Sep would read on to the next quote, and take the rows between for part of one cell.
        if (text.Count('"') % 2 == 1)
        {
            text = text.ToString().Replace('"', '\uFFFD');
        }

        if (dialect.Separator != ' ')
        {
            text.CopyTo(line);
            return text.Length;
        }

        var (length, quoted) = (0, false);
        foreach (var c in text.Trim())
        {
            quoted ^= c == '"';
            if (quoted || !char.IsWhiteSpace(c))
            {
                line[length++] = c;
            }
            else if (line[length - 1] != '\t')
            {
                line[length++] = '\t';
            }
        }

        return length;
    }
}
