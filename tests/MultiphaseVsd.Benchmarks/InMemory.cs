using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The time for a recording of 160 MB to d-q, beside a plain copy of it.</summary>
public class InMemory
{
    private Recording data = null!;
    private Conversion[] ours = null!;

    [Params(3, 6, 9, 15, 90)]
    public int Phases { get; set; }

    [GlobalSetup]
    public void Setup() =>
        (data, ours) = (new(Phases, 160_000_000 / sizeof(float) / Phases, rotating: true), Generated.For(Phases).ToDq);

    [Benchmark(Baseline = true)]
    public void Copy() => data.Source.CopyTo(data.Destination, 0);

    [Benchmark]
    public void Structs() => data.Run(ours[(int)Layout.Structs]);

    [Benchmark]
    public void Planar() => data.Run(ours[(int)Layout.Planar]);
}
