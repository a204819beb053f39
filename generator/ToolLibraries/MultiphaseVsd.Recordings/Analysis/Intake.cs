using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The first pass: copies the whole samples of the chosen part into a spool.</summary>
internal static class Intake
{
    private const int FewestSamples = 4;

    /// <summary>A sample that comes sooner than this share of the mean step after another tells nothing new.</summary>
    private const double LeastStep = 0.02;

    /// <summary>Returns the number of different times in the part, those of rows that were left out too.</summary>
    public static long Copy(Recording recording, Part part, Spool spool, UserMessages messages)
    {
        if (part.Start is not null || part.End is not null)
        {
            recording.RequireTime(part.Start is null ? "--end" : "--start");
        }

        var sample = new double[recording.SampleLength];
        var (leftOut, firstLeftOut) = (0L, "");
        while (recording.TryRead(sample))
        {
            var time = sample[Recording.TimeAt];
            if (time < part.Start || time > part.End)
            {
                continue;
            }

            if (!Array.TrueForAll(sample, double.IsFinite))
            {
                firstLeftOut = leftOut++ == 0 ? recording.Place : firstLeftOut;
                continue;
            }

            if (spool.Count > 0 && time < spool.End)
            {
                throw new InputException($"{recording.Place}: the time goes back. Keep one run in the file, in order of time.");
            }

            spool.Add(sample);
        }

        var holes = $"{leftOut:N0} of {spool.Count + leftOut:N0} rows have an empty cell or NaN";
        if (spool.Count < FewestSamples && leftOut > spool.Count)
        {
            var cause = recording.Emptiness is { } emptiness ? $": {emptiness}" : "";
            throw new InputException($"{holes}, the first on {firstLeftOut}{cause}. Fill them in, or choose other --columns.");
        }

        if (spool.Count < FewestSamples || !double.IsNormal(spool.Duration))
        {
            var remedy = part is { Start: null, End: null }
                ? "Record at least two periods"
                : "Move --start and --end, in seconds";
            throw new InputException(
                $"the whole rows number {spool.Count:N0} and span {spool.Duration:G3} s, " +
                $"which is too little to analyse. {remedy}.");
        }

        if (leftOut > 0)
        {
            messages.Warn($"{holes} and were left out, the first on {firstLeftOut}.");
        }

        return spool.Count - CountRepeats(spool, messages) + leftOut;
    }

    /// <summary>A solver writes a row twice at each event. A logger with a coarse clock gives many samples one time.</summary>
    private static long CountRepeats(Spool spool, UserMessages messages)
    {
        var (repeats, sameTimes, last, lastValue) = (0L, 0L, double.NaN, double.NaN);
        var step = double.NaN;
        spool.Visit((sample, _) =>
        {
            // The steps of the last few rows count, and not those of the whole record, which may have a long gap.
            var (time, value) = (sample[Recording.TimeAt], sample[Recording.ChannelsAt]);
            repeats += time == last || time - last < LeastStep * Math.Min(step, spool.Duration / spool.Count) ? 1 : 0;
            sameTimes += time == last && value != lastValue ? 1 : 0;
            (step, last, lastValue) = (time - last, time, value);
        });
        if (4 * sameTimes > spool.Count)
        {
            messages.Warn(
                $"{sameTimes:N0} of {spool.Count:N0} rows have the time of the row before, but other values. " +
                "If the time has too few digits, give --rate.");
        }

        return repeats;
    }
}
