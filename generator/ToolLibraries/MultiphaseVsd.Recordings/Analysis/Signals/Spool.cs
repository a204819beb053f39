using System.Runtime.InteropServices;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Analysis.Signals;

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

    private readonly int blockSamples = NumbersAtOnce / sampleLength;

    /// <summary>Windows overlap, and may straddle two blocks.</summary>
    private readonly (int Block, double[]? Numbers)[] held = new (int, double[]?)[4];
    private Stream? file;

    // The times of each block's first and last sample.
    private List<double> firstTimes = [];
    private List<double> lastTimes = [];

    /// <summary>Where a slice starts in the file; null for the whole, which owns that.</summary>
    private long? first;
    private long stored;

    public long Count { get; private set; }

    /// <summary>The time of the first sample.</summary>
    public double Start { get; private set; }

    /// <summary>The time of the last sample.</summary>
    public double End { get; private set; }

    public double Duration => End - Start;

    /// <summary>The time of the middle sample, which lies in no gap.</summary>
    public double Median => TimeOf((first ?? 0) + (Count / 2));

    /// <summary>The samples from one time to another, in the same file. There must be some.</summary>
    public Spool Slice(double from, double to)
    {
        var (low, high) = (FirstFrom(from, stored, TimeOf), FirstFrom(Math.BitIncrement(to), stored, TimeOf));
        var slice = new Spool(sampleLength) { Count = high - low, Start = TimeOf(low), End = TimeOf(high - 1) };
        (slice.file, slice.firstTimes, slice.lastTimes, slice.first, slice.stored) = (file, firstTimes, lastTimes, low, stored);
        return slice;
    }

    public void Add(ReadOnlySpan<double> sample)
    {
        if (stored++ % blockSamples == 0)
        {
            firstTimes.Add(sample[Recording.TimeAt]);
            lastTimes.Add(0);
        }

        (Count, Start, End, lastTimes[^1]) = (stored, firstTimes[0], sample[Recording.TimeAt], sample[Recording.TimeAt]);
        (file ??= TemporaryFile.Create()).Write(MemoryMarshal.AsBytes(sample));
    }

    /// <summary>
    /// Goes through the samples. Each stands for half the way to either neighbour, so uneven steps weigh evenly.
    /// </summary>
    public void Visit(SampleVisitor visit) => Visit(Start, End, visit);

    /// <summary>The same for those from one time to another.</summary>
    public void Visit(double from, double to, SampleVisitor visit)
    {
        var longest = MostStepsPerSample * Duration / Count;
        (from, to) = (Math.Max(from, Start), Math.Min(to, End));
        for (var block = (int)FirstFrom(from, lastTimes.Count, at => lastTimes[(int)at]); block < firstTimes.Count; block++)
        {
            var (numbers, count) = (Load(block), (int)Math.Min(blockSamples, stored - ((long)block * blockSamples)));
            var (before, after) =
                (block == 0 ? Start : lastTimes[block - 1], block + 1 == firstTimes.Count ? End : firstTimes[block + 1]);
            double Time(int index) => index < 0 ? before : index < count ? numbers[index * sampleLength] : after;
            for (var index = (int)FirstFrom(from, count, at => numbers[at * sampleLength]); index < count; index++)
            {
                if (Time(index) > to)
                {
                    return;
                }

                var duration = Math.Min((Time(index + 1) - Time(index - 1)) / 2, longest);
                visit(numbers.AsSpan(index * sampleLength, sampleLength), duration);
            }
        }
    }

    public void Dispose() => (first is null ? file : null)?.Dispose();

    /// <summary>The first of some ascending times that is not before this one; their count if there is none.</summary>
    private static long FirstFrom(double time, long count, Func<long, double> timeOf)
    {
        var (low, high) = (0L, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = timeOf(middle) < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private double TimeOf(long sample) => Load((int)(sample / blockSamples))[sample % blockSamples * sampleLength];

    private double[] Load(int block)
    {
        ref var slot = ref held[block % held.Length];
        if (slot.Numbers is null || slot.Block != block)
        {
            slot = (block, slot.Numbers ?? new double[blockSamples * sampleLength]);
            var bytes = MemoryMarshal.AsBytes(slot.Numbers.AsSpan());
            file!.Position = (long)block * bytes.Length;
            file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        }

        return slot.Numbers;
    }
}
