using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The time for each of 1,000 samples, beside the fastest native peer.</summary>
public class InCache
{
    private const int Samples = 1000;

    private Recording data = null!;
    private Conversion ours = null!, peer = null!;

    public static IEnumerable<(Layout, Target)> Calls { get; } =
        from layout in Enum.GetValues<Layout>()
        from target in Enum.GetValues<Target>()
        where (layout, target) != (Layout.OneSample, Target.Park)
        select (layout, target);

    [Params(3, 6, 9, 15, 31, 90)]
    public int Phases { get; set; }

    [ParamsSource(nameof(Calls))]
    public (Layout Layout, Target Target) Call { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        data = new(Phases, Samples, rotating: Call.Target != Target.AlphaBeta);
        ours = Generated.For(Phases)[Call.Layout, Call.Target];
        peer = NativePeers.Fastest(Phases, Call.Layout, Call.Target, data, ours);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Samples)]
    public void Ours() => data.Run(ours);

    [Benchmark(OperationsPerInvoke = Samples)]
    public void FastestPeer() => data.Run(peer);
}
