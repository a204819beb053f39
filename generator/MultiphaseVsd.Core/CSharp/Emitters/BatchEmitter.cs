using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The six conversions of many samples, in both layouts. Each hands a kernel to the runtime.</summary>
internal sealed class BatchEmitter(EmitterContext context)
{
    /// <summary>Up to here, transposing whole structs takes less than the runtime's visit to each turning pair.</summary>
    private const int MostPhasesToTransposeForRotation = 5;

    private readonly CSharpWriter w = context.Writer;

    private bool HasRotationKernels => context.Phases <= MostPhasesToTransposeForRotation;

    public void Write(MemberList members, MemberList kernels)
    {
        foreach (var conversion in Conversion.All)
        {
            Document(conversion, "The samples.", "At least");
            var header = Header($"To{conversion.Target}", conversion, $"{conversion.Source}", $"{conversion.Target}");
            members.Method(header, Call("Structs", conversion));
        }

        w.Summary(
            "The conversions for planar data: one row of samples for each field, with all rows of equal length in one span.");
        members.Type("public static class Planar", WritePlanar);

        var frame = context.Transform.Frame;
        var speeds = string.Join(", ", frame.Speeds.Select(NumberText.Text));
        kernels.Property(
            $"public static {Runtime}Frame Frame",
            $"new {Runtime}Frame(new sbyte[] {{ {speeds} }}, {Library}VsdAlignment.{frame.Alignment})");
        WriteKernel(kernels, "Forward", context.Programs.Forward, forward: true);
        WriteKernel(kernels, "Inverse", context.Programs.Inverse, forward: false);
        foreach (var conversion in Conversion.All.Where(conversion => conversion.IsRotationAlone && HasRotationKernels))
        {
            WriteUnrolled(kernels, RotationName(conversion), KernelProgram.Identity(context.Phases), conversion);
        }

        foreach (var conversion in Conversion.All)
        {
            WriteSampleKernel(kernels, conversion);
        }
    }

    public static string Name(Conversion conversion) => $"{conversion.Source}To{conversion.Target}";

    /// <summary>The spans that a batch takes, given their elements.</summary>
    public static List<string> Parameters(CSharpWriter w, Conversion conversion, string source, string target)
    {
        List<string> parameters = [$"{ReadOnlySpan(source)} source", $"{Span(target)} destination"];
        if (conversion.Rotates)
        {
            parameters.Insert(1, $"{ReadOnlySpan(w.Number)} theta");
        }

        return parameters;
    }

    private static string RotationName(Conversion conversion) => $"TurnTo{conversion.Target}";

    private static string Literal(bool value) => value ? "true" : "false";

    private void WritePlanar()
    {
        foreach (var conversion in Conversion.All)
        {
            Document(conversion, $"A row for each field of {conversion.Source}.", "Exactly");
            var header = Header(Name(conversion), conversion, w.Number, w.Number);
            w.Arrow(header, Call("Planar", conversion));
        }
    }

    private void Document(Conversion conversion, string source, string length)
    {
        w.Summary($"{conversion.Summary}, for many samples.");
        w.Parameter("source", source);
        if (conversion.Rotates)
        {
            w.Parameter("theta", "One electrical angle in radians for each sample.");
        }

        w.Parameter("destination", $"{length} as long as the source. It may start at the same address.");
        w.Doc("exception", "Wrong lengths or overlap. Nothing is written.", " cref=\"T:System.ArgumentException\"");
    }

    private string Header(string name, Conversion conversion, string source, string target) =>
        $"public static void {name}({string.Join(", ", Parameters(w, conversion, source, target))})";

    private string Call(string layout, Conversion conversion)
    {
        var spans = conversion.Rotates ? $"source, theta, destination, {EmitterContext.Kernels}.Frame" : "source, destination";
        var kernels = $"{Kernel(layout, conversion)}, new {EmitterContext.Kernels}.{Name(conversion)}()";
        return $"{Runtime}Batch<{w.Number}>.{layout}({kernels}, PhaseCount, {spans})";
    }

    private string Kernel(string layout, Conversion conversion)
    {
        if (conversion.IsRotationAlone)
        {
            return layout == "Structs" && HasRotationKernels
                ? $"new {EmitterContext.Kernels}.{RotationName(conversion)}()"
                : $"new {Runtime}RotationKernel(PhaseCount, toRotating: {Literal(conversion.Target == Shape.Dq)})";
        }

        var name = conversion.Source == Shape.Abc ? "Forward" : "Inverse";
        return context.IsUnrolled ? $"new {EmitterContext.Kernels}.{name}()" : $"{EmitterContext.Kernels}.{name}.Kernel";
    }

    private void WriteKernel(MemberList kernels, string name, KernelProgram program, bool forward)
    {
        w.Line($"// For each sample, {program.Cost}.");
        if (!context.IsUnrolled)
        {
            kernels.Type($"public static class {name}", () => WriteTables(SlotProgram.Of(program), forward));
            return;
        }

        WriteUnrolled(kernels, name, RegisterOrder.Of(program), forward ? new(Shape.Abc, Shape.Dq) : new(Shape.Dq, Shape.Abc));
    }

    private void WriteUnrolled(MemberList kernels, string name, KernelProgram program, Conversion conversion) =>
        kernels.Type($"public struct {name} : {Runtime}IKernel", () =>
        {
            new LaneLoop(context, program, conversion).WriteRows();
            new StructLoop(context, program, conversion).Write(name);
        });

    private void WriteSampleKernel(MemberList kernels, Conversion conversion)
    {
        void Declare(Shape shape, string name, string field) =>
            w.Line($"ref {shape} {name} = ref {Runtime}Fields.As<{w.Number}, {shape}>(ref {field}, PhaseCount);");

        kernels.Type($"public struct {Name(conversion)} : {Runtime}ISampleKernel<{w.Number}>", () =>
        {
            using (w.Block($"public void Convert(ref {w.Number} source, {w.Number} theta, ref {w.Number} destination)"))
            {
                Declare(conversion.Source, "value", "source");
                Declare(conversion.Target, "result", "destination");
                w.Line($"result = To{conversion.Target}(in value{(conversion.Rotates ? ", theta" : "")});");
            }
        });
    }

    private void WriteTables(SlotProgram tables, bool forward)
    {
        w.Arrow(
            $"public static {Runtime}TableKernel Kernel",
            $"new {Runtime}TableKernel(PhaseCount, {tables.Slots.Text()}, Code, Coefficients, forward: {Literal(forward)})");
        w.Table("ushort", "Code", tables.Code.Select(NumberText.Text));
        w.Table("double", "Coefficients", tables.Coefficients.Select(w.Literal));
    }
}
