using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The latency of sharing among nine phases. Each call's input comes from the result of the one before.</summary>
public partial class SharingTime
{
    private Shared.Sharing sharing;
    private float current;

    [GlobalSetup]
    public void Start() => TryShare();

    [Benchmark]
    public void TryShare()
    {
        var x = sharing.Derating;
        Shared.TryShare(new(x + 1.5f, x + 1.5f, x + 1.5f, x + 1, x, x + 1, x + 0.5f, x + 0.5f, x + 0.5f), out sharing);
    }

    [Benchmark]
    public void ForTorque()
    {
        var x = current;
        current = sharing.ForTorque(new(x + 1, x - 2, x + 1, x + 3, x - 1, x - 2, x, x + 2, x - 2), torque: 1).A1;
    }

    [Benchmark]
    public void Reference() => current = sharing.Reference(current + 1, beta: 1).X1 * 0.5f;

    [VsdTransform(Phases = 9, Asymmetric = true), VsdSharing(Neutral = VsdNeutral.PerSet)]
    private static partial class Shared;
}
