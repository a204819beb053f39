using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// Several signals over a whole record, thinned to their extremes in each column of a picture, so that no event is lost.
/// </summary>
internal sealed class Outline(int signals, double start, double duration, int columns)
{
    public const int MostColumns = 500;

    /// <summary>Beyond this, the waves of the phases would be a blur.</summary>
    private const double MostPeriodsOfWaves = 60;

    private readonly (double Time, double Value)[,] lows = new (double, double)[columns, signals];
    private readonly (double Time, double Value)[,] highs = new (double, double)[columns, signals];
    private readonly bool[] isFilled = new bool[columns];

    /// <summary>The time from which the outline counts.</summary>
    public double Start => start;

    public double Duration => duration;

    /// <summary>Whether each column spans whole periods, so that the highs make one curve and the lows another.</summary>
    public bool IsEnvelope { get; private init; }

    public static Outline OfPhases(Survey survey, double periods, int mostPhases)
    {
        var isEnvelope = periods > MostPeriodsOfWaves;
        var columns = isEnvelope ? (int)Math.Min(MostColumns, periods / 1.2) : MostColumns;
        var phases = new double[survey.Transform.Winding.Phases];
        var outline = new Outline(Math.Min(phases.Length, mostPhases), survey.Spool.Start, survey.Spool.Duration, columns)
        {
            IsEnvelope = isEnvelope,
        };
        var change = new FrameChange(survey.Transform, new(survey.Recording.Frame, Shape.Abc));
        survey.Spool.Visit((sample, _) =>
        {
            change.Apply(sample[Recording.ChannelsAt..], phases);
            outline.Add(sample[Recording.TimeAt], phases);
        });
        return outline;
    }

    public void Add(double time, ReadOnlySpan<double> values)
    {
        var column = Math.Clamp((int)(columns * (time - start) / duration), 0, columns - 1);
        for (var signal = 0; signal < signals; signal++)
        {
            var point = (time - start, values[signal]);
            lows[column, signal] = isFilled[column] && lows[column, signal].Value <= values[signal]
                ? lows[column, signal]
                : point;
            highs[column, signal] = isFilled[column] && highs[column, signal].Value >= values[signal]
                ? highs[column, signal]
                : point;
        }

        isFilled[column] = true;
    }

    /// <summary>
    /// A signal's points, with the time since the start. NaN breaks the curve, at a gap and between two envelopes.
    /// </summary>
    public List<(double Time, double Value)> Curve(int signal)
    {
        var filled = Enumerable.Range(0, columns).Where(column => isFilled[column]).ToList();
        List<(double, double)> Join(Func<int, IEnumerable<(double, double)>> points) =>
            [.. filled.SelectMany((column, at) => FollowsGap(filled, at)
                ? points(column).Prepend((double.NaN, double.NaN))
                : points(column))];
        return IsEnvelope
            ? [.. Join(column => [highs[column, signal]]), (double.NaN, double.NaN), .. Join(column => [lows[column, signal]])]
            : Join(column => new[] { lows[column, signal], highs[column, signal] }.Distinct().Order());
    }

    /// <summary>A step is a gap if it is far longer than those on both sides of it.</summary>
    private static bool FollowsGap(List<int> filled, int at)
    {
        int Step(int to) => to > 0 && to < filled.Count ? filled[to] - filled[to - 1] : 1;
        return at > 0 && filled.Count > 2 && Step(at) > 2.5 * Math.Max(Step(at - 1), Step(at + 1));
    }
}
