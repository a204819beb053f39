using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>The windings that a search considers.</summary>
/// <param name="HasFreeSets">Those with <c>SetDegrees</c>, or all others.</param>
/// <param name="PhasesPerSet">Only those with sets of this size, if it is given.</param>
internal sealed record Scope(bool HasFreeSets = false, int? PhasesPerSet = null);

/// <summary>
/// Looks for the winding in the rows of a file, or in its columns. Two lines give the angles, the angles give a few windings, and
/// each of those is held against all lines.
/// </summary>
internal sealed class Search(IReadOnlyList<Line> lines, bool isInverse, Scope scope)
{
    private const int MostWrongEntries = 12;

    private readonly int phases = lines[0].Entries.Length;
    private readonly Effort effort = new(lines[0].Entries.Length);
    private readonly HashSet<TransformOptions> tried = [];
    private IComparable? bestRank;

    public Answer? Best { get; private set; }

    /// <summary>The first two lines that are a cosine and a sine in every column.</summary>
    public Circle? Plane { get; private set; }

    /// <summary>Of the windings that have the angles of such lines, the first.</summary>
    public (Circle Plane, TransformOptions Options)? Nearest { get; private set; }

    public int Phases => phases;

    public bool IsInverse => isInverse;

    public bool GaveUp => effort.IsSpent;

    /// <summary>Other lines as α and β could only put the file out of order.</summary>
    public bool IsSettled => Best is { IsInOrder: true, Wrong.Count: 0 };

    /// <summary>The more entries there are, the more may be wrong before a match could be chance.</summary>
    private int MostWrong => Math.Clamp(lines.Count * phases / 12, 1, MostWrongEntries);

    private bool MayGoOn => !IsSettled && !effort.IsSpent;

    /// <summary>Tries each of the circles that <paramref name="find"/> gives as α and β.</summary>
    public void Run(Func<IReadOnlyList<Line>, IEnumerable<Circle>> find)
    {
        List<Circle> ofSets = [];
        foreach (var circle in find(lines).TakeWhile(_ => MayGoOn))
        {
            if (!circle.IsWhole)
            {
                ofSets.Add(circle);
                continue;
            }

            Plane ??= circle.HasGaps ? null : circle;
            foreach (var options in circle.Angles.Readings.SelectMany(angles => new Layouts(angles, scope, effort).OfMachine()))
            {
                Try(options, circle);
            }
        }

        foreach (var (size, angles) in new SetPlanes(phases, effort).Join(ofSets).TakeWhile(_ => MayGoOn))
        {
            foreach (var options in new Layouts(angles, scope, effort).OfSets(size))
            {
                Try(options, plane: null);
            }
        }
    }

    /// <summary>What each line is under some options; null for one that is none of their rows.</summary>
    public List<RowMatch?> Compare(TransformOptions options)
    {
        var comparison = new Comparison(new(options));
        return [.. lines.Select(line => comparison.Find(line))];
    }

    private static Transform? Build(TransformOptions options)
    {
        try
        {
            return new(options);
        }
        catch (ProblemException)
        {
            // Rounded angles can take each other's phases, where sets all but coincide.
            return null;
        }
    }

    private void Try(TransformOptions options, Circle? plane)
    {
        if (!tried.Add(options) || !effort.Spend(passes: 12) || Build(options) is not { } transform)
        {
            return;
        }

        var comparison = new Comparison(transform);
        if (Nearest is null && plane is { HasGaps: false }
            && comparison.Find(lines[plane.First]) is { Wrong: [] } && comparison.Find(lines[plane.Second]) is { Wrong: [] })
        {
            Nearest = (plane, options);
        }

        // A free set's own plane fits at any quarter turn or mirrored, so a misfit in other rows shows no wrong entry.
        var mayBeWrong = plane is null && scope.HasFreeSets ? 0 : Best?.Wrong.Count ?? MostWrong;
        if (Match(comparison, mayBeWrong) is { } matches)
        {
            foreach (var answer in new Conventions(transform, lines, matches, isInverse).Answers())
            {
                Consider(answer);
            }
        }
    }

    /// <summary>Starts from the last line, since that is where the kinds of rows differ.</summary>
    private RowMatch[]? Match(Comparison comparison, int mayBeWrong)
    {
        var matches = new RowMatch[lines.Count];
        var taken = new HashSet<Row>();
        for (var line = lines.Count - 1; line >= 0; line--)
        {
            effort.Spend(passes: 1);
            if (comparison.Find(lines[line]) is not { } match || (mayBeWrong -= match.Wrong.Count) < 0
                || (match.Wrong is [] && !taken.Add(match.Row)))
            {
                return null;
            }

            matches[line] = match;
        }

        // A line with a wrong entry can be as near to another row as to its own, so it chooses from what the others leave.
        foreach (var line in Enumerable.Range(0, lines.Count).Where(line => matches[line].Wrong.Count > 0))
        {
            if (comparison.Find(lines[line], taken) is not { } match
                || (mayBeWrong -= match.Wrong.Count - matches[line].Wrong.Count) < 0)
            {
                return null;
            }

            matches[line] = match;
            taken.Add(match.Row);
        }

        return matches;
    }

    private void Consider(Answer answer)
    {
        if (answer.Rank is var rank && (bestRank is null || rank.CompareTo(bestRank) < 0))
        {
            (Best, bestRank) = (answer, rank);
            effort.Reach(answer);
        }
    }
}
