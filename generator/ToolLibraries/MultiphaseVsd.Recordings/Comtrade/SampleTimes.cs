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

    public double Next(double stamp) => configuration.HasRates ? ByRate(++sample) : ByStamp(stamp);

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
