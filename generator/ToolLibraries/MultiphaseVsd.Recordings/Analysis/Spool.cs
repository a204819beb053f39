using System.Runtime.InteropServices;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>Takes one sample, and the stretch of time that it stands for.</summary>
internal delegate void SampleVisitor(ReadOnlySpan<double> sample, double duration);

/// <summary>
/// The samples to analyse, in a temporary file. The analysis takes several passes, which then need neither the recording again
/// nor memory for it.
/// </summary>
internal sealed class Spool(int sampleLength) : IDisposable
{
    private const int NumbersAtOnce = 1 << 15;

    /// <summary>A sample beside a gap stands for no more than so many mean steps.</summary>
    private const double MostStepsPerSample = 10;

    private readonly Stream file = TemporaryFile.Create();
    private readonly int blockSamples = NumbersAtOnce / sampleLength;

    // The times of each block's first and last sample.
    private readonly List<double> firstTimes = [];
    private readonly List<double> lastTimes = [];

    /// <summary>Windows overlap, and may straddle two blocks.</summary>
    private readonly (int Block, double[]? Numbers)[] held = new (int, double[]?)[4];

    public long Count { get; private set; }

    /// <summary>The time of the first sample.</summary>
    public double Start => firstTimes.FirstOrDefault();

    /// <summary>The time of the last sample.</summary>
    public double End => Count == 0 ? 0 : lastTimes[^1];

    public double Duration => End - Start;

    /// <summary>The time of the middle sample, which lies in no gap.</summary>
    public double Median => Load((int)(Count / 2 / blockSamples))[(int)(Count / 2 % blockSamples * sampleLength)];

    public void Add(ReadOnlySpan<double> sample)
    {
        if (Count++ % blockSamples == 0)
        {
            firstTimes.Add(sample[Recording.TimeAt]);
            lastTimes.Add(0);
        }

        lastTimes[^1] = sample[Recording.TimeAt];
        file.Write(MemoryMarshal.AsBytes(sample));
    }

    /// <summary>
    /// Goes through the samples. Each stands for half the way to either neighbour, so uneven steps weigh evenly.
    /// </summary>
    public void Visit(SampleVisitor visit) => Visit(Start, End, visit);

    /// <summary>The same for those from one time to another.</summary>
    public void Visit(double from, double to, SampleVisitor visit)
    {
        var longest = MostStepsPerSample * Duration / Count;
        for (var block = FirstFrom(from, lastTimes.Count, at => lastTimes[at]); block < firstTimes.Count; block++)
        {
            var (numbers, count) = (Load(block), (int)Math.Min(blockSamples, Count - ((long)block * blockSamples)));
            var (before, after) =
                (block == 0 ? Start : lastTimes[block - 1], block + 1 == firstTimes.Count ? End : firstTimes[block + 1]);
            double TimeOf(int index) => index < 0 ? before : index < count ? numbers[index * sampleLength] : after;
            for (var index = FirstFrom(from, count, at => numbers[at * sampleLength]); index < count; index++)
            {
                if (TimeOf(index) > to)
                {
                    return;
                }

                var duration = Math.Min((TimeOf(index + 1) - TimeOf(index - 1)) / 2, longest);
                visit(numbers.AsSpan(index * sampleLength, sampleLength), duration);
            }
        }
    }

    public void Dispose() => file.Dispose();

    /// <summary>The first of some ascending times that is not before this one; their count if there is none.</summary>
    private static int FirstFrom(double time, int count, Func<int, double> timeOf)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = timeOf(middle) < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private double[] Load(int block)
    {
        ref var slot = ref held[block % held.Length];
        if (slot.Numbers is null || slot.Block != block)
        {
            slot = (block, slot.Numbers ?? new double[blockSamples * sampleLength]);
            var bytes = MemoryMarshal.AsBytes(slot.Numbers.AsSpan());
            file.Position = (long)block * bytes.Length;
            file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        }

        return slot.Numbers;
    }
}
