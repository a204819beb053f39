using System.Globalization;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;
using MultiphaseVsd.Recordings.Tables;

namespace MultiphaseVsd.Recordings;

/// <summary>Decides which columns are the channels, the time and the angle. What is not clear is an error.</summary>
internal sealed class ColumnChoice
{
    private const int MostColumnsToList = 40;

    private static readonly string[] IndexNames =
        ["index", "idx", "sample", "samples", "n", "no", "no.", "nr", "nr.", "k", "i", "row", "point", "step", "count", "#"];

    private readonly IReadOnlyList<Column> all;

    /// <summary>Chooses the columns.</summary>
    /// <param name="all">The columns of the file.</param>
    /// <param name="clock">The time that the file states by a start and a step, if any.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="counts">The numbers of channels that the user may name. Unasked, the first is taken.</param>
    public ColumnChoice(IReadOnlyList<Column> all, Clock? clock, RecordingOptions options, IReadOnlyList<int> counts)
    {
        this.all = all;
        var named = options.Columns?.SelectMany(FindAll).ToList();
        if (named is not null && !counts.Contains(named.Count))
        {
            throw Unclear($"--columns names {Prose.Count(named.Count, "column")}", $"Name {Prose.List(counts, "or")}");
        }

        Angle = options.Angle is null ? null : Find("--angle", options.Angle);
        var free = all.Where(column => column != Angle && named?.Contains(column) != true).ToList();
        var declared = free.FindAll(column => column.IsDeclaredTime && !column.IsPhaseT(all));
        var times = declared.Count > 0 ? declared : free.FindAll(column => ColumnUnits.IsTime(column) && !column.IsPhaseT(all));
        if (options.Time is not null)
        {
            Time = Find("--time", options.Time);
        }
        else if (options.Rate is null)
        {
            Time = TheOne(times);
            Clock = Time is null ? clock : null;
        }

        // Beside --rate, a time column is not used, but it is no channel either.
        free.RemoveAll(column =>
            column == Time || column == clock?.Index || declared.Contains(column)
                || (options.Time is null && times.Contains(column)));
        Channels = named ?? Remaining(free, counts[0]);
        if (Channels.Append(Angle).FirstOrDefault(column => column is { HoldsStamps: true }) is { } stamps)
        {
            throw Unclear($"{stamps} holds times of day", "Name it with --time, and the channels with --columns");
        }

        if (Used.GroupBy(column => column).FirstOrDefault(uses => uses.Count() > 1) is { } twice)
        {
            throw Unclear($"{twice.Key} is chosen twice", "Give --columns, --time and --angle different columns");
        }
    }

    public IReadOnlyList<Column> Channels { get; }

    public Column? Time { get; }

    /// <summary>Null unless the time comes from the file's start and step.</summary>
    public Clock? Clock { get; }

    public Column? Angle { get; }

    /// <summary>The channels, then the time or the clock's index if there is one, then the angle.</summary>
    public IReadOnlyList<Column> Used => [.. Channels, .. new[] { Time ?? Clock?.Index, Angle }.OfType<Column>()];

    /// <summary>Whether a column counts the rows. Under the name of an index, it may count in larger steps.</summary>
    public static bool Counts(Column column)
    {
        var steps = column.FirstValues.Zip(column.FirstValues.Skip(1), (value, next) => next - value).Distinct().ToList();
        if (column.FirstValues.Count == 0 || !column.FirstValues.All(double.IsInteger))
        {
            return false;
        }

        return IndexNames.Contains(column.Name.ToLowerInvariant()) ? steps.TrueForAll(step => step > 0) : steps is [] or [1];
    }

    /// <summary>An error that lists the columns that were found.</summary>
    public InputException Unclear(string cause, string remedy)
    {
        var listed = all.Take(MostColumnsToList)
            .Select(column => column.Title == "" ? $"{column.Index + 1}" : $"{column.Index + 1} {Prose.Quote(column.Title)}");
        var more = all.Count > MostColumnsToList ? $" and {all.Count - MostColumnsToList} more" : "";
        return new($"{cause}. The columns are {string.Join(", ", listed)}{more}. {remedy}.");
    }

    /// <summary>The name of a matrix stands for all its columns.</summary>
    private IEnumerable<Column> FindAll(string name)
    {
        var groups = all.Where(column => name.Equals(column.Group, StringComparison.OrdinalIgnoreCase)).ToList();
        var group = groups.Exists(column => column.Group == name) ? groups.FindAll(column => column.Group == name) : groups;
        return group.Count > 0 && all.All(column => column.Title != name) ? group : [Find("--columns", name)];
    }

    /// <summary>By its whole title, then in any letter case, then without its unit, and last by its number.</summary>
    private Column Find(string flag, string name)
    {
        var wanted = Decoding.Plain(name).Trim();
        Func<Column, bool>[] ways =
        [
            column => column.Title == wanted,
            column => column.Title.Equals(wanted, StringComparison.OrdinalIgnoreCase),
            column => column.Name == wanted,
            column => column.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase),
            column => (column.Index + 1).ToString(CultureInfo.InvariantCulture) == wanted,
        ];
        var found = ways.Select(way => all.Where(way).ToList()).FirstOrDefault(columns => columns.Count > 0);
        return found switch
        {
            [var one] when wanted != "" => one,
            [_, _, ..] => throw Unclear(
                $"{flag}: {found.Count} columns are called {Prose.Quote(name)}", "Give its number instead"),
            _ => throw Unclear($"{flag}: there is no column {Prose.Quote(name)}", "Give one of these names, or its number"),
        };
    }

    private Column? TheOne(List<Column> times) => times switch
    {
        [] => null,
        [{ HoldsNumbers: false, HoldsStamps: false } text] => throw Unclear(
            $"the time, {text}, holds neither plain numbers nor ISO 8601 stamps", "Give --rate, or another --time"),
        [var one] => one,

        // A logger may repeat its time beside each channel.
        [{ IsDeclaredTime: true } first, ..] when times.TrueForAll(
            time => time.Title == first.Title && time.FirstValues.SequenceEqual(first.FirstValues)) => first,
        _ => throw Unclear(
            $"{Prose.List(times.Take(3).Select(time => $"{time}"), "and")} could be the time", "Choose one with --time"),
    };

    private List<Column> Remaining(List<Column> free, int wanted)
    {
        // Text before or after the numbers is a label or a note. Among them, it may be a channel that has failed.
        var (first, last) = (free.FindIndex(column => column.HoldsNumbers), free.FindLastIndex(column => column.HoldsNumbers));
        var left = first < 0 ? [] : free[first..(last + 1)];
        if (left.Count < wanted && free.Count == wanted
            && !free.Exists(column => column.HoldsStamps || column.Title == Titles.Remarks))
        {
            left = free;
        }

        // Channels of whole numbers may count by chance, so a column that is needed must have the name of an index, or none.
        var index = left.Count > wanted + 1 ? null : left.Find(Counts);
        if (index is not null && (left.Count > wanted || IsNamedAsIndex(index)))
        {
            left.Remove(index);
        }

        if (left.Count != wanted)
        {
            var count = Prose.Count(left.Count, "column is", "columns are");
            throw Unclear(
                $"{count} left beside time, index and angle, and {wanted} are needed",
                "Choose the channels with --columns, and name any --time or --angle");
        }

        return left;
    }

    private bool IsNamedAsIndex(Column column) => column.FirstValues.Count > 2
        && (IndexNames.Contains(column.Name.ToLowerInvariant()) || (column.Title == "" && all.Any(other => other.Title != "")));
}
