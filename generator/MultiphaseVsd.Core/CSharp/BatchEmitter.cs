using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>The six conversions of many samples, in both layouts. Each hands a kernel to the runtime.</summary>
internal sealed class BatchEmitter(Emission emission) : IEmitter
{
    private readonly CSharpWriter w = emission.Writer;

    public void WritePublic()
    {
        foreach (var conversion in Conversion.All)
        {
            WriteMethod(conversion, planar: false);
        }

        w.Summary(
            "The conversions for planar data: one row of samples for each field, with all rows of equal length in one span.");
        using (w.Block("public static class Planar"))
        {
            foreach (var conversion in Conversion.All)
            {
                WriteMethod(conversion, planar: true);
            }
        }
    }

    public void WritePrivate()
    {
        var frame = emission.Transform.Frame;
        var speeds = string.Join(", ", frame.Speeds.Select(NumberText.Text));
        w.Gap();
        w.Arrow(
            $"public static {Runtime}Frame Frame",
            $"new {Runtime}Frame(new sbyte[] {{ {speeds} }}, {Library}VsdAlignment.{frame.Alignment})");
        WriteKernel("Forward", emission.Programs.Forward, forward: true);
        WriteKernel("Inverse", emission.Programs.Inverse, forward: false);
    }

    private void WriteMethod(Conversion conversion, bool planar)
    {
        w.Summary($"{conversion.Summary}, for many samples.");
        w.Parameter("source", planar ? $"A row for each field of {conversion.Source}." : "The samples.");
        if (conversion.Rotates)
        {
            w.Parameter("theta", "One electrical angle in radians for each sample.");
        }

        w.Parameter(
            "destination", $"{(planar ? "Exactly" : "At least")} as long as the source. It may start at the same address.");
        w.Doc("exception", "Wrong lengths or overlap. Nothing is written.", " cref=\"T:System.ArgumentException\"");

        var (source, target) = planar ? (w.Number, w.Number) : (conversion.Source.ToString(), conversion.Target.ToString());
        var name = planar ? $"{conversion.Source}To{conversion.Target}" : $"To{conversion.Target}";
        var call = planar ? $"Planar({Kernel(conversion)}, PhaseCount" : $"Structs({Kernel(conversion)}";
        var angles = conversion.Rotates ? $"{ReadOnlySpan(w.Number)} theta, " : "";
        var spans = conversion.Rotates ? $"source, theta, destination, {Surface.Kernels}.Frame" : "source, destination";
        w.Arrow(
            $"public static void {name}({ReadOnlySpan(source)} source, {angles}{Span(target)} destination)",
            $"{Runtime}Batch<{w.Number}>.{call}, {spans})");
    }

    private string Kernel(Conversion conversion)
    {
        var name = conversion.Source == Shape.Abc ? "Forward" : conversion.Target == Shape.Abc ? "Inverse" : null;
        return name is null ? $"new {Runtime}RotationKernel(PhaseCount, toRotating: {(conversion.Target == Shape.Dq ? "true" : "false")})"
            : emission.IsUnrolled ? $"new {Surface.Kernels}.{name}()"
            : $"{Surface.Kernels}.{name}.Kernel";
    }

    private void WriteKernel(string name, KernelProgram program, bool forward)
    {
        w.Gap();
        w.Line($"// For each sample, {program.Cost}.");
        using (w.Block(emission.IsUnrolled ? $"public struct {name} : {Runtime}IKernel" : $"public static class {name}"))
        {
            if (emission.IsUnrolled)
            {
                new LaneLoop(emission, program, forward).WriteRows();
                new LaneLoop(emission, program, forward).WriteStructs(name);
                return;
            }

            var tables = SlotProgram.Of(program);
            w.Arrow(
                $"public static {Runtime}TableKernel Kernel",
                $"new {Runtime}TableKernel(PhaseCount, {tables.Slots.Text()}, Code, Coefficients, " +
                $"forward: {(forward ? "true" : "false")})");
            w.Table("ushort", "Code", tables.Code.Select(NumberText.Text));
            w.Table("double", "Coefficients", tables.Coefficients.Select(w.Literal));
        }
    }
}
