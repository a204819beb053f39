using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The time for each of 1,000 samples, beside every peer.</summary>
public class InCache
{
    private const int Samples = 1000;

    private Recording data = null!;
    private Conversion ours = null!, dense = null!, c = null!, blas = null!;
    private Action mathNet = null!;

    [Params(3, 6, 9, 15, 90)]
    public int Phases { get; set; }

    [ParamsAllValues]
    public Layout Layout { get; set; }

    [ParamsAllValues]
    public bool Rotating { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var generated = Generated.For(Phases);
        data = new(Phases, Samples, Rotating);
        ours = (Rotating ? generated.ToDq : generated.ToAlphaBeta)[(int)Layout];
        dense = ManagedPeers.DenseLoop(generated.Matrix, Phases, Layout == Layout.Planar);
        mathNet = ManagedPeers.MathNetProduct(
            generated.Matrix, Phases, Layout == Layout.Planar, data.Source, data.Theta, data.Destination);
        (c, blas) = (NativePeers.Bind(Phases, $"c_{Layout}"), NativePeers.Bind(Phases, $"blas_{Layout}"));

        Ours();
        float[] expected = [.. data.Destination];
        foreach (var peer in new[] { DenseLoop, MathNet, C, OpenBlas })
        {
            Array.Clear(data.Destination);
            peer();
            if (!expected.Zip(data.Destination).All(pair => Math.Abs(pair.First - pair.Second) < 1e-4))
            {
                throw new InvalidOperationException($"{peer.Method.Name} computes something else.");
            }
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Samples)]
    public void Ours() => data.Run(ours);

    [Benchmark(OperationsPerInvoke = Samples)]
    public void DenseLoop() => data.Run(dense);

    [Benchmark(OperationsPerInvoke = Samples)]
    public void MathNet() => mathNet();

    [Benchmark(OperationsPerInvoke = Samples)]
    public void C() => data.Run(c);

    [Benchmark(OperationsPerInvoke = Samples)]
    public void OpenBlas() => data.Run(blas);
}
