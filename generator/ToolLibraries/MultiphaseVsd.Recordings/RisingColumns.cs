namespace MultiphaseVsd.Recordings;

/// <summary>Watches for a channel that never falls, and so is more likely a time or an index than a phase.</summary>
internal sealed class RisingColumns(int channels)
{
    private readonly double[] last = [.. Enumerable.Repeat(double.NaN, channels)];
    private readonly long[] rises = new long[channels];
    private readonly bool[] hasFallen = new bool[channels];
    private int fallen;
    private long rows;

    /// <summary>
    /// The first such channel; null if there is none. A coarse time stands still between its rises, but so does a step.
    /// </summary>
    public int? Found => Enumerable.Range(0, channels).Cast<int?>()
        .FirstOrDefault(channel => !hasFallen[channel!.Value] && rises[channel.Value] >= Math.Clamp(rows - 1, 1, 3));

    public void Add(ReadOnlySpan<double> values)
    {
        rows++;
        for (var channel = 0; channel < channels && fallen < channels; channel++)
        {
            var value = values[channel];
            rises[channel] += value > last[channel] ? 1 : 0;
            if (value < last[channel] && !hasFallen[channel])
            {
                (hasFallen[channel], fallen) = (true, fallen + 1);
            }

            last[channel] = double.IsNaN(value) ? last[channel] : value;
        }
    }
}
