using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.Hdl.Circuits;

/// <summary>The ports of a core.</summary>
internal sealed class Ports
{
    public Ports(Transform transform, CoreOptions options)
    {
        var explanation = new Explanation(transform);
        IEnumerable<Signal> Fields(string prefix, Shape shape) => transform.Names[shape].Select(
            (name, field) => new Signal(prefix + Casing.Snake(name), Kind.Plain, options.Bits, explanation.Field(shape, field)));

        Signal[] angle = [new("in_theta", Kind.Plain, options.AngleBits, "The electrical angle.")];
        Source = [.. Fields("in_", options.Conversion.Source), .. options.Conversion.Rotates ? angle : []];
        Target = [.. Fields("out_", options.Conversion.Target)];
    }

    public static Signal Clock { get; } = Flag("clk", "Its rising edge counts.");

    public static Signal Reset { get; } = Flag("rst", "Synchronous, whatever ce is. Drops all samples, and clears the outputs.");

    public static Signal Enable { get; } = Flag("ce", "While it is low, nothing else changes.");

    public static Signal InValid { get; } =
        Flag("in_valid", "A sample is taken at an edge where this, in_ready and ce are high.");

    public static Signal InReady { get; } = Flag("in_ready", "High if a sample can be taken.");

    public static Signal OutValid { get; } =
        Flag("out_valid", "High for one enabled clock when the outputs are new. They are held.");

    public static Signal Saturated { get; } = Flag("out_saturated", "High if any output was limited.");

    /// <summary>The source's fields, and then θ if there is one.</summary>
    public IReadOnlyList<Signal> Source { get; }

    public IReadOnlyList<Signal> Target { get; }

    public IReadOnlyList<Signal> Inputs => [Clock, Reset, Enable, InValid, .. Source];

    public IReadOnlyList<Signal> Outputs => [InReady, OutValid, .. Target, Saturated];

    public IReadOnlyList<Signal> All => [.. Inputs, .. Outputs];

    private static Signal Flag(string name, string meaning) => new(name, Kind.Flag, 1, meaning);
}
