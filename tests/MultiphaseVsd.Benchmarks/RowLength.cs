using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The time for one planar batch. Rows whose length is a power of two all fall into the same cache sets.</summary>
public class RowLength
{
    private Recording data = null!;
    private Conversion ours = null!, c = null!;

    [Params(3, 9, 15)]
    public int Phases { get; set; }

    [Params(1000, 1024, 4000, 4096)]
    public int Samples { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        data = new(Phases, Samples, rotating: false);
        ours = Generated.For(Phases).ToAlphaBeta[(int)Layout.Planar];
        c = NativePeers.Bind(Phases, "c_Planar");
    }

    [Benchmark(Baseline = true)]
    public void Ours() => data.Run(ours);

    [Benchmark]
    public void C() => data.Run(c);
}
