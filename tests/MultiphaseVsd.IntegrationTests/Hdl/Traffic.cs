using System.Numerics;
using MultiphaseVsd.Backends.Hdl;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;

namespace MultiphaseVsd.Tests.Hdl;

/// <summary>
/// Samples, stalls and resets at random, with the outputs that the manual promises after each edge. A line has the bits of the
/// ports in their order. Only the first clock is sure to be a reset, and it is not enabled.
/// </summary>
internal sealed class Traffic
{
    public Traffic(CoreCase testCase, HdlCore core, int bursts)
    {
        var (random, ports, isShared) = (new Random(7), core.Ports, testCase.Options.Architecture == Architecture.Shared);
        var fields = ports.Source.Count - (testCase.Options.Conversion.Rotates ? 1 : 0);
        var cleared = new string('0', ports.Target.Sum(port => port.Width) + 1);
        var (held, isValid, edges) = (cleared, false, 0);
        Dictionary<int, BigInteger[]> underWay = [];
        for (var clock = 0; clock < bursts * 3 * core.Latency; clock++)
        {
            var burst = clock / (3 * core.Latency);
            var resets = clock == 0 || random.Next(12 * core.Latency) == 0;
            var isEnabled = clock > 0 && (burst % 3 != 2 || random.Next(3) > 0);
            var offers = burst % 2 == 0 || random.Next(3) == 0;
            var sample = testCase.Sample(random, fields);
            Inputs.Add(Bits(resets) + Bits(isEnabled) + Bits(offers) + Bits(ports.Source, sample));
            if (resets)
            {
                (held, isValid) = (cleared, false);
                underWay.Clear();
            }
            else if (isEnabled)
            {
                if (offers && !(isShared && underWay.Count > 0))
                {
                    underWay[edges + core.Latency] = sample;
                }

                isValid = underWay.Remove(++edges, out var done);
                if (done is not null)
                {
                    var (results, isSaturated) = core.Datapath.Run(done);
                    (held, Results) = (Bits(ports.Target, results) + Bits(isSaturated), Results + 1);
                }
            }

            Outputs.Add(Bits(!(isShared && underWay.Count > 0)) + Bits(isValid) + held);
        }
    }

    public List<string> Inputs { get; } = [];

    public List<string> Outputs { get; } = [];

    /// <summary>The number of samples that come through.</summary>
    public int Results { get; }

    private static string Bits(bool flag) => flag ? "1" : "0";

    private static string Bits(IEnumerable<Signal> ports, BigInteger[] values) =>
        string.Concat(ports.Zip(values, (port, value) => $"{(long)value:B64}"[^port.Width..]));
}
