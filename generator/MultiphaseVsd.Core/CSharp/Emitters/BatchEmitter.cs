using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The six conversions of many samples, in both layouts. Each hands a kernel to the runtime.</summary>
internal sealed class BatchEmitter(EmitterContext context, KernelClass kernels)
{
    private readonly CSharpWriter w = context.Writer;

    /// <summary>Declares the conversions, and returns their methods.</summary>
    public List<Method> Write(MemberList members)
    {
        var structs = Conversion.All.Select(conversion => Declare(conversion, planar: false)).ToList();
        var rows = Conversion.All.Select(conversion => Declare(conversion, planar: true)).ToList();
        structs.ForEach(method => KernelClass.Forward(members, method));
        w.Summary("The conversions for planar data: a row of samples for each field, all of equal length, in one span.");
        members.Type("public static class", "Planar", bases: null, () => rows.ForEach(method =>
        {
            w.Document(method);
            w.Arrow(method.Header("public static"), $"{KernelClass.Name}.{method.Call}");
        }));

        WriteKernels();
        return [.. structs, .. rows];
    }

    /// <summary>The expression that makes a conversion's <c>IKernel</c>, within the kernels' class.</summary>
    private static string KernelOf(Conversion conversion, BatchForm form) => form switch
    {
        BatchForm.Unrolled => $"new {KernelName(conversion)}()",
        BatchForm.Table => $"{KernelName(conversion)}.Kernel",
        _ => $"new {Runtime}RotationKernel(PhaseCount, toRotating: {Literal(conversion.Target == Shape.Dq)})",
    };

    public static string KernelName(Conversion conversion) => conversion switch
    {
        { IsRotationAlone: true } => $"TurnTo{conversion.Target}",
        { Source: Shape.Abc } => "Forward",
        _ => "Inverse",
    };

    private static string SampleKernelName(Conversion conversion) => $"One{conversion.Source}To{conversion.Target}";

    private static string Literal(bool value) => value ? "true" : "false";

    private Method Declare(Conversion conversion, bool planar)
    {
        var method = planar
            ? Describe(conversion, $"{conversion.Source}To{conversion.Target}", w.Number, w.Number, planar)
            : Describe(conversion, $"To{conversion.Target}", $"{conversion.Source}", $"{conversion.Target}", planar);
        var form = context.Plan.Batches.FormOf(conversion, planar);
        var both = $"{KernelOf(conversion, form)}, new {SampleKernelName(conversion)}()";
        var spans = conversion.Rotates ? "source, theta, destination, Frame" : "source, destination";
        kernels.Add(method, $"{Runtime}Batch<{w.Number}>.{(planar ? "Planar" : "Structs")}({both}, PhaseCount, {spans})");
        return method;
    }

    private Method Describe(Conversion conversion, string name, string source, string target, bool planar)
    {
        var length = planar ? "Exactly" : "At least";
        List<Parameter> parameters =
        [
            new(ReadOnlySpan(source), "source", planar ? $"A row for each field of {conversion.Source}." : "The samples."),
            new(Span(target), "destination", $"{length} as long as the source. It may start at the same address."),
        ];
        if (conversion.Rotates)
        {
            parameters.Insert(1, new(ReadOnlySpan(w.Number), "theta", "One electrical angle in radians for each sample."));
        }

        return new("void", name, parameters)
        {
            Summary = $"{conversion.Summary}, for many samples.",
            Notes = [("exception cref=\"T:System.ArgumentException\"", "Wrong lengths or overlap. Nothing is written.")],
        };
    }

    private void WriteKernels()
    {
        var frame = context.Transform.Frame;
        var speeds = string.Join(", ", frame.Speeds.Select(NumberText.Text));
        kernels.Add(() => w.Arrow(
            $"public static {Runtime}Frame Frame",
            $"new {Runtime}Frame(new sbyte[] {{ {speeds} }}, {Library}VsdAlignment.{frame.Alignment})"));
        kernels.Add(() => WriteKernel(context.Graphs.Programs.Forward, new(Shape.Abc, Shape.Dq)));
        kernels.Add(() => WriteKernel(context.Graphs.Programs.Inverse, new(Shape.Dq, Shape.Abc)));
        foreach (var conversion in Conversion.All.Where(each => each.IsRotationAlone && context.Plan.Batches.TransposesForPark))
        {
            kernels.Add(() => WriteUnrolled(KernelProgram.Identity(context.Phases), conversion));
        }

        w.Line("// Without SIMD, the runtime calls these for one sample after another.");
        foreach (var conversion in Conversion.All)
        {
            kernels.Add(() => WriteSampleKernel(conversion));
        }
    }

    private void WriteKernel(KernelProgram program, Conversion conversion)
    {
        w.Line($"// For each sample, {program.Cost}.");
        if (context.Plan.Batches.IsUnrolled)
        {
            WriteUnrolled(RegisterOrder.Of(program), conversion);
            return;
        }

        var (tables, forward) = (SlotProgram.Of(program), Literal(conversion.Source == Shape.Abc));
        using var type = w.Block($"public static class {KernelName(conversion)}");
        w.Arrow(
            $"public static {Runtime}TableKernel Kernel",
            $"new {Runtime}TableKernel(PhaseCount, {tables.Slots.Text()}, Code, Coefficients, forward: {forward})");
        w.Table("ushort", "Code", tables.Code.Select(NumberText.Text));
        w.Table("double", "Coefficients", tables.Coefficients.Select(w.Literal));
    }

    private void WriteUnrolled(KernelProgram program, Conversion conversion)
    {
        using var type = w.Block($"public struct {KernelName(conversion)} : {Runtime}IKernel");
        new LaneLoop(context, program, conversion).WriteRows();
        new StructLoop(context, program, conversion).Write(KernelName(conversion));
    }

    private void WriteSampleKernel(Conversion conversion)
    {
        string View(Shape shape, string first) => $"{Runtime}Fields.As<{w.Number}, {shape}>(ref {first}, PhaseCount)";

        using var type = w.Block($"public struct {SampleKernelName(conversion)} : {Runtime}ISampleKernel<{w.Number}>");
        using var header = w.Indented(
            $"public void Convert(ref {w.Number} source, {w.Number} theta, ref {w.Number} destination) =>");
        using var target = w.Indented($"{View(conversion.Target, "destination")} =");
        w.Line($"To{conversion.Target}(in {View(conversion.Source, "source")}{(conversion.Rotates ? ", theta" : "")});");
    }
}
