using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Finds the options that give a printed matrix: all its rows or some, or those columns of its inverse.</summary>
internal sealed class Identifier
{
    /// <summary>A small matrix can be one winding's and its transpose another's, which may be the better answer.</summary>
    private const int MostPhasesOfTwins = 16;

    private readonly List<Search> searches = [];

    /// <param name="rows">At least two rows of at least two finite numbers, as the file writes them.</param>
    /// <param name="factor">What the file writes on the whole matrix.</param>
    public Identifier(IReadOnlyList<double[]> rows, double factor = 1)
    {
        var width = rows[0].Length;
        if (Math.Max(rows.Count, width) > Winding.MostPhases)
        {
            return;
        }

        if (rows.Count <= width)
        {
            searches.Add(new([.. rows.Select(row => new Line(row, factor))], isInverse: false));
        }

        if (rows.Count >= width)
        {
            var columns = Enumerable.Range(0, width).Select(column => new Line([.. rows.Select(row => row[column])], factor));
            searches.Add(new([.. columns], isInverse: true));
        }

        foreach (var search in searches.TakeWhile(_ => width <= MostPhasesOfTwins || !IsSettled))
        {
            search.Run(Circle.InUsualPlaces);
        }

        foreach (var search in searches.Where(each => width <= MostPhasesOfTwins || each.Best is not null || Answer is null))
        {
            search.Run(lines => IsSettled ? [] : Circle.Anywhere(lines));
        }
    }

    /// <summary>Null if the matrix is no winding's.</summary>
    public Answer? Answer => searches.Select(search => search.Best).OfType<Answer>().MinBy(answer => answer.Rank);

    /// <summary>The search that got furthest, which can tell why there is no answer; null if there are too many phases.</summary>
    public Search? Furthest => searches.MaxBy(search => (search.Nearest is not null, search.Plane is not null));

    private bool IsSettled => searches.Exists(search => search.IsSettled);
}
