using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Recordings.Comtrade;

/// <summary>The seconds since a record's first sample, for one sample after another.</summary>
internal sealed class SampleTimes(Configuration configuration)
{
    /// <summary>A binary stamp starts again after so many counts, which is 72 minutes of microseconds.</summary>
    private const double StampRange = 1L << 32;

    private long sample;

    // The last sample of the rate before, from which the present one counts.
    private int stretch;
    private long startSample = 1;
    private double startTime;

    private double firstStamp = double.NaN;
    private double lastStamp;

    private (double ByRate, double ByStamp, double Step) last;
    private long agreements;
    private bool stampsDisagree;
    private (long Count, long FirstSample, double Seconds) gaps;

    /// <summary>Tells of the gaps so far; null if there are none.</summary>
    public string? Gaps => gaps.Count == 0
        ? null
        : $"by {gaps.Seconds:G6} s in {Prose.Count((int)gaps.Count, "place")}, first at sample {gaps.FirstSample}";

    public double Next(double stamp)
    {
        if (!configuration.HasRates)
        {
            return ByStamp(stamp);
        }

        var time = ByRate(++sample);
        FindGap(time, ByStamp(stamp));
        return time + gaps.Seconds;
    }

    /// <summary>Many recorders write stamps that mean nothing. Only those that have kept to the rate can show a gap.</summary>
    private void FindGap(double byRate, double byStamp)
    {
        var step = byRate - last.ByRate;
        var ahead = byStamp - last.ByStamp - step;
        var allowed = Math.Max(1.5 / configuration.StampsPerSecond, step / 2) + Math.Abs(step - last.Step);
        last = (byRate, byStamp, step);
        if (Math.Abs(ahead) <= allowed)
        {
            agreements++;
        }
        else if (ahead > 0 && agreements > 2 && !stampsDisagree)
        {
            gaps = (gaps.Count + 1, gaps.Count == 0 ? sample : gaps.FirstSample, gaps.Seconds + ahead);
        }
        else
        {
            stampsDisagree = true;
        }
    }

    /// <summary>The step before a sample is that of its own rate.</summary>
    private double ByRate(long number)
    {
        for (; number > configuration.Stretches[stretch].LastSample; stretch++)
        {
            var last = Math.Max(1, configuration.Stretches[stretch].LastSample);
            (startTime, startSample) = (At(last), last);
        }

        return At(number);

        double At(long some) => startTime + ((some - startSample) / configuration.Stretches[stretch].Hertz);
    }

    private double ByStamp(double stamp)
    {
        if (!double.IsFinite(stamp))
        {
            return double.NaN;
        }

        var hasWrapped = configuration.Form != DataForm.Ascii && stamp < lastStamp - (StampRange / 2);
        firstStamp = double.IsNaN(firstStamp) ? stamp : firstStamp - (hasWrapped ? StampRange : 0);
        lastStamp = stamp;
        return (stamp - firstStamp) / configuration.StampsPerSecond;
    }
}
