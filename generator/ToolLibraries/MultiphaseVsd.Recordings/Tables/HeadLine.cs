using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>One of a file's first lines, which are kept until it is known what each of them is.</summary>
internal sealed record HeadLine(long Number, string Text)
{
    /// <summary>Settings may fill hundreds of lines, and the rows after them must still show their shape.</summary>
    public const int UsualLines = 2000;

    /// <summary>Until a header with a time has come, all rows so far could be a table of settings.</summary>
    private const int MostLines = 50_000;
    private const int MostCharacters = 4 * LineSource.LongestLine;

    public bool IsComment => Cells.CommentMark(Text) > 0;

    /// <summary>Reads the first lines that hold anything.</summary>
    public static List<HeadLine> ReadAll(LineSource source)
    {
        List<HeadLine> lines = [];
        var (wanted, characters) = (MostLines, 0);
        while (lines.Count < wanted && characters < MostCharacters && source.TryRead(out var line))
        {
            if (!Cells.HoldsNothing(line))
            {
                lines.Add(new(source.Number, line.ToString()));
                characters += line.Length;
                if (wanted == MostLines && char.IsLetter(line.TrimStart(" \t\"")[0]) && Titles.HasTime(lines[^1].Text))
                {
                    wanted = lines.Count + UsualLines - 1;
                }
            }
        }

        return lines;
    }

    /// <summary>A header may stand in a comment, so the mark is left out. Before a separator, it is a title itself.</summary>
    public CutLine Cut(Dialect dialect)
    {
        string[] cells = [.. dialect.Cut(Text[Cells.CommentMark(Text)..]).Select(Dialect.Bare)];
        return new(this, cells, [.. cells.Select(cell => Cells.Value(dialect, cell))]);
    }
}

/// <summary>A line's bare cells, and the value of those that have one.</summary>
internal sealed record CutLine(HeadLine Line, string[] Texts, double?[] Values)
{
    public int Numbers => Values.Count(value => value is not null);

    public int Words => Texts.Count(text => text != "") - Numbers;

    /// <summary>The number of cells, less the empty ones at the end.</summary>
    public int Width => Array.FindLastIndex(Texts, text => text != "") + 1;

    public bool StartsWithNumber => Array.FindIndex(Texts, text => text != "") is var first and >= 0 && IsNumber(first);

    public string TextAt(int column) => column < Texts.Length ? Texts[column] : "";

    public bool IsNumber(int column) => column < Values.Length && Values[column] is not null;
}
