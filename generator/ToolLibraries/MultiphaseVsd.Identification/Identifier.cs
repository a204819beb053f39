using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Finds the options that give a printed matrix: all its rows or some, or those columns of its inverse.</summary>
internal sealed class Identifier
{
    /// <summary>A small matrix can be one winding's and its transpose another's, which may be the better answer.</summary>
    private const int MostPhasesOfTwins = 16;

    /// <param name="rows">At least two rows of at least two finite numbers, as the file writes them.</param>
    /// <param name="factor">What the file writes on the whole matrix.</param>
    public Identifier(IReadOnlyList<double[]> rows, double factor = 1)
    {
        var width = rows[0].Length;
        if (Math.Max(rows.Count, width) > Winding.MostPhases)
        {
            return;
        }

        List<Line> lines = [.. rows.Select(row => new Line(row, factor))];
        List<Line> columns = [.. Enumerable.Range(0, width).Select(at => new Line([.. rows.Select(row => row[at])], factor))];
        List<Search> Start(Scope scope) => Run(rows.Count.CompareTo(width) switch
        {
            < 0 => [new(lines, isInverse: false, scope)],
            > 0 => [new(columns, isInverse: true, scope)],
            _ => [new(lines, isInverse: false, scope), new(columns, isInverse: true, scope)],
        });

        // Each further kind is tried only while none before it fits every entry.
        var usual = Start(new());
        Furthest = usual.MaxBy(search => (search.Nearest is not null, search.Plane is not null));
        Func<Answer?>[] further =
        [
            () => FromSensors(lines, hasFreeSets: false),
            () => BestOf(Start(new(HasFreeSets: true))),
            () => FromSensors(lines, hasFreeSets: true),
        ];
        Answer = BestOf(usual);
        foreach (var other in further.TakeWhile(_ => Answer is not { Wrong.Count: 0 }).Select(search => search()))
        {
            Answer = other?.Wrong.Count < (Answer?.Wrong.Count ?? int.MaxValue) ? other : Answer;
        }
    }

    /// <summary>Null if the matrix is no winding's.</summary>
    public Answer? Answer { get; }

    /// <summary>The search that got furthest, which can tell why there is no answer; null if there are too many phases.</summary>
    public Search? Furthest { get; }

    private static Answer? BestOf(List<Search> searches) =>
        searches.Select(search => search.Best).OfType<Answer>().MinBy(answer => answer.Rank);

    private static List<Search> Run(List<Search> searches)
    {
        var mayBeTwins = searches[0].Phases <= MostPhasesOfTwins;
        bool IsSettled() => searches.Exists(search => search.IsSettled);
        foreach (var search in searches.TakeWhile(_ => mayBeTwins || !IsSettled()))
        {
            search.Run(Circle.InUsualPlaces);
        }

        foreach (var search in searches.Where(each => mayBeTwins || each.Best is not null || BestOf(searches) is null))
        {
            search.Run(lines => IsSettled() ? [] : Circle.Anywhere(lines));
        }

        return searches;
    }

    /// <summary>Takes the columns as sensors, set by set, and gives each set its last phase back.</summary>
    private static Answer? FromSensors(List<Line> lines, bool hasFreeSets)
    {
        var columns = lines[0].Entries.Length;
        var answers =
            from sensors in Enumerable.Range(2, columns - 1)
            where columns % sensors == 0 && lines.Count <= columns && columns + (columns / sensors) <= Winding.MostPhases
            let whole = lines.ConvertAll(line => line.WithLastPhases(sensors))
            let answer = BestOf(Run([new(whole, isInverse: false, new(hasFreeSets, sensors + 1))]))
            where answer is { Wrong.Count: 0 } && GoesSetBySet(OptionRules.ToWinding(answer.Options))
            select answer with { IsOfSensors = true };
        return answers.MinBy(answer => answer.Rank);
    }

    private static bool GoesSetBySet(Winding winding) => Enumerable.Range(0, winding.Phases).Chunk(winding.PhasesPerSet)
        .All(columns => columns.All(column => winding.SetOf(column) == winding.SetOf(columns[0])));
}
