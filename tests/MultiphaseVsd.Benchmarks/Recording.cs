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

    /// <summary>A peer that computes something else would make the race meaningless.</summary>
    public void Confirm(string name, Conversion peer, Conversion ours)
    {
        Run(ours);
        float[] expected = [.. Destination];
        Array.Clear(Destination);
        Run(peer);
        if (!expected.Zip(Destination).All(pair => Math.Abs(pair.First - pair.Second) < 1e-4))
        {
            throw new InvalidOperationException($"{name} computes something else.");
        }
    }
}
