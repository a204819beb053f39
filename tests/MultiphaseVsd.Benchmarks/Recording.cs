namespace MultiphaseVsd.Benchmarks;

/// <summary>Random phase values, and the angles of a rotor that turns once in 200 samples.</summary>
internal sealed class Recording
{
    public Recording(int phases, int samples, bool rotating)
    {
        var random = new Random(phases);
        Source = [.. Enumerable.Range(0, phases * samples).Select(_ => random.NextSingle() - 0.5f)];
        Theta = [.. Enumerable.Range(0, rotating ? samples : 0).Select(sample => sample % 200 * MathF.Tau / 200)];
        Destination = new float[Source.Length];
    }

    public float[] Source { get; }

    public float[] Theta { get; }

    public float[] Destination { get; }

    public void Run(Conversion conversion) => conversion(Source, Theta, Destination);
}
