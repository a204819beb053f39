using System.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>A recording's text, of which the head has been read and understood.</summary>
internal sealed class TextTable : IColumnSource
{
    private readonly LineSource source;
    private readonly RowShape shape;
    private readonly Preamble preamble;
    private readonly bool isSheet;

    /// <summary>The lines that were read ahead, but are not needed to understand the file.</summary>
    private readonly List<HeadLine> rest;

    /// <summary>Reads the head. Only a sheet has a known <paramref name="dialect"/>; any other is found from the rows.</summary>
    /// <exception cref="InputException">The stream holds no table.</exception>
    public TextTable(ReadOnlyStream stream, Encoding? encoding, UserMessages messages, Dialect? dialect = null)
    {
        (source, isSheet) = (new(stream, encoding), dialect is not null);
        var lines = SettingsTables.Remove(HeadLine.ReadAll(source), messages);
        var head = lines[..Math.Min(lines.Count, HeadLine.UsualLines)];
        rest = lines[head.Count..];
        shape = RowShape.Of(head, dialect);
        preamble = new(shape, head);

        var settings = new Settings(preamble.Above, shape);
        Columns = Describe(settings);
        if (!Columns.Any(column => column.IsDeclaredTime || (Titles.NamesTime(column.Title) && !column.IsPhaseT(Columns))))
        {
            var index = Columns[0] is { FirstValues.Count: > 1, CountsByOne: true } first ? first : null;
            Clock = settings.ToClock(messages) is { } clock ? clock with { Index = index } : null;
        }
    }

    public IReadOnlyList<Column> Columns { get; }

    public Clock? Clock { get; }

    public string Summary =>
        $"rows from line {FirstLine}, {(preamble.Header is null ? "with no header, " : "")}with {shape.Dialect}";

    public long FirstLine => preamble.Rows[0].Line.Number;

    public IRowReader Read(IReadOnlyList<Column> columns, UserMessages messages)
    {
        // Rows of whole numbers do not show which decimal mark the later ones will have.
        var markIsKnown = shape.Dialect.Separator == ','
            || shape.Rows.Exists(row => shape.NumberColumns.Exists(column => row.TextAt(column).ContainsAny('.', ',')));

        // A cell too many in a text may have shifted the others. In a sheet, it is a note beside the table.
        var mostCells = isSheet ? short.MaxValue : Columns.Count;
        var layout = new RowLayout(shape.Dialect, markIsKnown, shape.NumberColumns[^1] + 1, mostCells);
        var text = new RowText([.. preamble.Rows.Select(row => row.Line), .. rest], source, shape.Dialect);
        return new RowReader(text, layout, columns, messages);
    }

    /// <summary>The stream belongs to the caller, and nothing else is open.</summary>
    public void Dispose()
    {
    }

    private List<Column> Describe(Settings settings)
    {
        // Settings with a value for each channel have their keys above the axis. If the rows have no axis, the keys stick out.
        var titles = preamble.Header ?? [];
        var hasAxis = settings.AxisIsTime && (settings.AxisChannels < shape.Width || titles is [Titles.Axis, ..]);
        var keys = settings.AxisIsTime && !hasAxis && settings.AxisChannels > 1 && titles.Length > shape.Width ? 1 : 0;

        var rows = preamble.Rows.Where(shape.IsRow).Take(Column.ValuesToKeep).ToList();
        var titled = Array.FindLastIndex(titles, title => title != "") + 1 - keys;
        Column Read(int index) => Column.OfText(
            index,
            titles.ElementAtOrDefault(index + keys) ?? "",
            preamble.UnitRow?.ElementAtOrDefault(index + keys) ?? "",
            shape.NumberColumns.Contains(index)
                ? [.. rows.Select(row => row.Values.ElementAtOrDefault(index) ?? double.NaN)]
                : []);
        bool HoldsStamps(int index) => rows.Count > 0 && Stamps.Parse(rows[0].TextAt(index)) is not null;
        var columns = Enumerable.Range(0, Math.Max(shape.Width, titled))
            .Select(index => Read(index) with { HoldsStamps = HoldsStamps(index) });
        return [.. columns.Select(column => hasAxis && IsAxis(column, settings)
            ? column with { IsDeclaredTime = true, UnitRow = Units.PerSecond(settings.Axis!) is null ? "" : settings.Axis! }
            : column)];
    }

    /// <summary>Under a setting with one value for all channels, the first column may as well be an index or a channel.</summary>
    private static bool IsAxis(Column column, Settings settings) => column.HoldsNumbers
        && (column.Title == Titles.Axis || (column.Index == 0 && !column.StatedUnits.Any()
            && column.FirstValues.Zip(column.FirstValues.Skip(1)).All(pair => pair.Second >= pair.First)
            && (settings.AxisChannels > 1 || column.FirstValues.Count > 2) && !(column.CountsByOne && settings.HasStep)));
}
