using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The time for a recording of 160 MB to d-q, beside a plain copy of it.</summary>
public class InMemory
{
    private Recording data = null!;
    private Generated ours = null!;

    [Params(3, 6, 9, 15, 31, 90)]
    public int Phases { get; set; }

    [GlobalSetup]
    public void Setup() =>
        (data, ours) = (new(Phases, 160_000_000 / sizeof(float) / Phases, rotating: true), Generated.For(Phases));

    [Benchmark(Baseline = true)]
    public void Copy() => data.Source.CopyTo(data.Destination, 0);

    [Benchmark]
    public void Structs() => data.Run(ours[Layout.Structs, Target.Dq]);

    [Benchmark]
    public void Planar() => data.Run(ours[Layout.Planar, Target.Dq]);

    [Benchmark]
    public void ParkStructs() => data.Run(ours.ParkStructs);

    [Benchmark]
    public void ParkPlanar() => data.Run(ours.ParkPlanar);
}
