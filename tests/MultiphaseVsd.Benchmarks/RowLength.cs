using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The time for one planar batch to d-q. Rows whose length is a power of two share their cache sets.</summary>
public class RowLength
{
    private Recording data = null!;
    private Conversion ours = null!, peer = null!;

    [Params(3, 6, 9, 15)]
    public int Phases { get; set; }

    [Params(1000, 1024, 4000, 4096)]
    public int Samples { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        data = new(Phases, Samples, rotating: true);
        ours = Generated.For(Phases)[Layout.Planar, Target.Dq];
        peer = NativePeers.Fastest(Phases, Layout.Planar, Target.Dq, data, ours);
    }

    [Benchmark(Baseline = true)]
    public void Ours() => data.Run(ours);

    [Benchmark]
    public void FastestPeer() => data.Run(peer);
}
