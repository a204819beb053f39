using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Hdl.Languages;
using MultiphaseVsd.Backends.Hdl.Schedules;
using MultiphaseVsd.Core.Windings;
using static System.FormattableString;

namespace MultiphaseVsd.Backends.Hdl;

/// <summary>One conversion for an FPGA: from its graph to a datapath, from that to a circuit, and from that to text.</summary>
internal sealed class HdlCore
{
    private readonly Transform transform;
    private readonly Language language;
    private readonly Circuit circuit;

    /// <exception cref="Input.InputException">A name or the matrix cannot be had in such a core.</exception>
    public HdlCore(Transform transform, CoreOptions options, Language language, string name)
    {
        (this.transform, this.language, Ports) = (transform, language, new(transform, options));
        HdlNames.Check(language, name, Ports);
        Datapath = DatapathPlanner.Plan(transform, options);

        // A signal has the same name in both languages.
        circuit = new(name, Ports, Keywords.Verilog.Concat(Keywords.Vhdl));
        Latency = IsShared ? SharedMultiplier.Build(circuit, Datapath) : Pipeline.Build(circuit, Datapath);
    }

    public Ports Ports { get; }

    public Datapath Datapath { get; }

    /// <summary>The enabled edges from the one that takes a sample to the one that finds its result.</summary>
    public int Latency { get; }

    private bool IsShared => Datapath.Options.Architecture == Architecture.Shared;

    private int ClocksPerSample => IsShared ? Latency : 1;

    public string Print(string command) => language.Print(circuit, Summary(), command);

    public string PrintBench(string command)
    {
        var (given, expected) = BenchSamples.Of(Datapath, Ports, ClocksPerSample);
        return language.PrintBench(
            circuit, given, expected, mostClocks: 2 * (Latency + (given.Rows.Count * ClocksPerSample)), command);
    }

    private IEnumerable<string> Summary()
    {
        var (conversion, _, bits, angleBits, _) = Datapath.Options;
        var explanation = new Explanation(transform);
        var assumption = conversion.Source is Shape.Sensors or Shape.LineToLine ? " " + explanation.NeutralWarning : "";
        var error = Math.Ceiling(100 * Datapath.Error) / 100;
        return
        [
            $"{conversion.Summary}.{assumption}",
            .. explanation.Convention($"unsigned, and 2^{angleBits} is one turn").Take(conversion.Rotates ? 3 : 2),
            "",
            $"Latency: {Latency} clocks. "
                + (IsShared ? "It has one multiplier, and takes one sample at a time." : "It takes a sample each clock."),
            $"Scale: all values have {bits} bits in two's complement, and one LSB is the same at every port. " +
                $"No output saturates while the inputs stay within +-{Datapath.SafeInput}.",
            Invariant($"Error: each output is the exact result, saturated, within {error} LSB, with no bias. ") +
                "Nothing wraps on the way.",
            "",
        ];
    }
}
