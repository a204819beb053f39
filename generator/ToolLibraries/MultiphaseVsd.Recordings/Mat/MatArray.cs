namespace MultiphaseVsd.Recordings.Mat;

/// <summary>A real vector or matrix of a MAT file, which stays on disk. Its samples run along its longer side.</summary>
/// <param name="name">With the structs that it lies in.</param>
/// <param name="sizes">Matlab's sizes, of which one or two are above 1.</param>
/// <param name="sampleAxis">Along which of them the samples run, if that is known.</param>
internal abstract class MatArray(string name, IReadOnlyList<long> sizes, int? sampleAxis = null)
{
    private double[] interleaved = [];
    private (long First, int Count) held;

    public string Name => name;

    public long Samples { get; } = sampleAxis is { } axis ? sizes[axis] : sizes.Max();

    public int Channels => (int)(sizes.Aggregate(1L, (product, size) => product * size) / Samples);

    /// <summary>The array whose numbers are read for this one.</summary>
    public virtual MatArray Store => this;

    /// <summary>The name without the structs around it.</summary>
    public virtual string Field => Name[(Name.LastIndexOf('.') + 1)..];

    public virtual bool IsTime => Channels == 1 && Field.ToLowerInvariant() is "t" or "time" or "tout";

    /// <summary>Whether each channel lies in one piece, as Matlab stores a column.</summary>
    protected bool RunsDown { get; } = sampleAxis is null ? sizes.First(size => size > 1) == sizes.Max() : sampleAxis == 0;

    /// <summary>Simulink's signals have sizes of 1 before and between the others. A scalar is no signal.</summary>
    public static bool IsSignal(IReadOnlyList<long> sizes) =>
        sizes.All(size => size > 0) && sizes.Count(size => size > 1) is 1 or 2;

    public void Read(int channel, long first, Span<double> values)
    {
        if (RunsDown)
        {
            ReadRange((channel * Samples) + first, values);
            return;
        }

        // The other channels will ask for the same samples next.
        if (held != (first, values.Length))
        {
            Array.Resize(ref interleaved, values.Length * Channels);
            ReadRange(first * Channels, interleaved);
            held = (first, values.Length);
        }

        for (var (index, channels) = (0, Channels); index < values.Length; index++)
        {
            values[index] = interleaved[(index * channels) + channel];
        }
    }

    /// <summary>Reads entries in Matlab's order. They are a part of one column, or whole columns.</summary>
    protected abstract void ReadRange(long first, Span<double> values);
}
