using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Backends.Hdl;

/// <summary>
/// The samples of a test bench, with the interpreter's results. They are large, so that a wrong constant shows, and every fourth
/// is at the ends of the range. θ visits every row of the sine table, unless that would take too long.
/// </summary>
internal static class BenchSamples
{
    private const int Fewest = 8, Most = 1024;

    /// <summary>Roughly the operations that a simulator should have to run.</summary>
    private const int Effort = 1 << 18;

    public static (Table Given, Table Expected) Of(Datapath path, Ports ports, int clocksPerSample)
    {
        var count = Math.Clamp(Effort / Math.Max(clocksPerSample, path.Words.Count), Fewest, Most);
        var samples = Enumerable.Range(0, count).Select(index => Sample(path.Options, ports.Source.Count, index, count)).ToList();
        var results = samples.Select(path.Run).Select(run => (BigInteger[])[.. run.Outputs, run.IsSaturated ? 1 : 0]);
        return (TableOf("given", "inputs", ports.Source, samples),
            TableOf("expected", "outputs", [.. ports.Target, Ports.Saturated], [.. results]));
    }

    private static Table TableOf(string name, string what, IReadOnlyList<Signal> ports, List<BigInteger[]> rows) =>
        new(name, $"The {what} of each sample, in the order of the ports from bit 0 up.", [.. ports.Select(port => port.Width)],
            rows);

    private static BigInteger[] Sample(CoreOptions options, int fields, int index, int count)
    {
        var half = 1L << (options.Bits - 1);
        var sample = new BigInteger[fields];
        for (var field = 0; field < fields; field++)
        {
            var value = (long)Probe.Bits((index * fields) + field) >> (64 - options.Bits);
            sample[field] = (index % 4) switch { 0 => value < 0 ? -half : half - 1, 1 => value, _ => value / 2 };
        }

        if (options.Conversion.Rotates)
        {
            var turn = 1L << options.AngleBits;
            sample[^1] = ((index * turn) + (long)(Probe.Bits(-1 - index) % (ulong)turn)) / count;
        }

        return sample;
    }
}
