using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Mat;

/// <summary>Reads channels of one length side by side, a block of each at a time.</summary>
internal sealed class MatRows : IRowReader
{
    private const int NumbersAtOnce = 1 << 19;

    private readonly (MatArray Array, int Channel)[] channels;
    private readonly double[][] blocks;
    private readonly long samples;
    private long count;

    public MatRows((MatArray Array, int Channel)[] channels)
    {
        (this.channels, samples) = (channels, channels[0].Array.Samples);
        var width = channels.Select(channel => channel.Array.Store).Distinct().Sum(array => array.Channels);
        blocks = Array.ConvertAll(channels, _ => new double[Math.Clamp(NumbersAtOnce / width, 1, samples)]);
    }

    public string Place => $"sample {count}";

    public double? Share => (double)count / samples;

    public bool TryRead(Span<double> values)
    {
        if (count == samples)
        {
            return false;
        }

        var place = (int)(count % blocks[0].Length);
        for (var index = 0; index < channels.Length; index++)
        {
            var block = blocks[index];
            if (place == 0)
            {
                channels[index].Array.Read(
                    channels[index].Channel, count, block.AsSpan(0, (int)Math.Min(block.Length, samples - count)));
            }

            values[index] = double.IsFinite(block[place]) ? block[place] : double.NaN;
        }

        count++;
        return true;
    }
}
