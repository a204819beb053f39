using BenchmarkDotNet.Attributes;
using static System.Runtime.InteropServices.MemoryMarshal;

namespace MultiphaseVsd.Benchmarks;

/// <summary>The time for each of 1,000 samples of nine phases to d-q, in double.</summary>
public class DoublePrecision
{
    private const int Samples = 1000;

    private readonly double[] source, theta, destination;

    public DoublePrecision()
    {
        var data = new Recording(W9Double.PhaseCount, Samples, rotating: true);
        source = Array.ConvertAll(data.Source, value => (double)value);
        theta = Array.ConvertAll(data.Theta, value => (double)value);
        destination = new double[source.Length];
    }

    [Benchmark(OperationsPerInvoke = Samples)]
    public void OneSample()
    {
        var from = Cast<double, W9Double.Abc>(source);
        var to = Cast<double, W9Double.Dq>(destination.AsSpan());
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = W9Double.ToDq(in from[i], theta[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Samples)]
    public void Structs() =>
        W9Double.ToDq(Cast<double, W9Double.Abc>(source), theta, Cast<double, W9Double.Dq>(destination.AsSpan()));

    [Benchmark(OperationsPerInvoke = Samples)]
    public void Planar() => W9Double.Planar.AbcToDq(source, theta, destination);
}
