using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>
/// The multipliers of a pipeline. Synthesis builds one that is too wide for a DSP block from several, far apart on the chip, and
/// an adder. For a high clock rate we take these partial products ourselves, so that a register can stand before the adder.
/// </summary>
internal static class Multiplier
{
    /// <summary>The signed operands that the DSP blocks of most families take.</summary>
    private const int BlockWidth = 18;

    /// <summary>The clocks of an operation's multiplier; 0 if it has none. A power of two takes only wires.</summary>
    public static int Clocks(Datapath path, Operation operation)
    {
        var width = operation switch
        {
            Operation.Product product => Math.Max(path.Words[product.Left].Width, path.Words[product.Right].Width),
            Operation.Sum { Terms: [var (operand, constant)] } when !double.IsPow2(Math.Abs(constant)) =>
                Math.Max(path.Words[operand].Width, Word.WidthOf(new BigInteger(constant))),
            _ => 0,
        };
        return width == 0 ? 0 : width > BlockWidth && path.Options.Goal == Goal.Clock ? 2 : 1;
    }

    /// <summary>Gives a section the registers of the partial products, and returns their sum.</summary>
    public static Expression InParts(Circuit circuit, Section section, string name, Signal left, Signal right)
    {
        var (lefts, rights) = (Split(circuit, section, left), Split(circuit, section, right));
        var parts =
            from one in lefts
            from other in rights
            select (circuit.Register(section, name + "_partial", one.Bits * other.Bits), Math.ScaleB(1, one.Low + other.Low));
        return Logic.Sum(parts, left.Width + right.Width);
    }

    /// <summary>The highest part has the sign. Each of the others takes a 0 for its own.</summary>
    private static List<(Signal Bits, int Low)> Split(Circuit circuit, Section section, Signal whole)
    {
        List<(Signal, int)> parts = [];
        var low = 0;
        for (; whole.Width - low > BlockWidth; low += BlockWidth - 1)
        {
            var bits = Logic.Slice(whole, low, BlockWidth - 1);
            parts.Add((circuit.Wire(section, whole.Name + "_low", bits, kind: Kind.Signed), low));
        }

        var rest = low == 0 ? whole : circuit.Wire(section, whole.Name + "_high", Logic.Fit(whole, -low, whole.Width - low));
        return [.. parts, (rest, low)];
    }
}
