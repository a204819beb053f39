using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>The six conversions of one sample.</summary>
internal sealed class SampleEmitter(Emission emission) : IEmitter
{
    /// <summary>Beyond this a call costs little, and the body would use up its caller's budget for inlining.</summary>
    private const int MostOperationsToInline = 120;

    /// <summary>
    /// Beyond this, a caller would inline the form that takes radians but not the one that it calls, and would stall on passing
    /// the rotation through memory.
    /// </summary>
    private const int MostPhasesToInlineTwice = 16;

    private readonly CSharpWriter w = emission.Writer;

    /// <summary>Writes a method, and for one that rotates also the form that takes radians.</summary>
    public static void WriteMethod(Emission emission, Conversion conversion, string remarks, Action body)
    {
        var w = emission.Writer;
        var head = $"public static {conversion.Target} To{conversion.Target}(in {conversion.Source} value";
        void Begin(string? angle, string meaning)
        {
            w.Summary(conversion.Summary + ".");
            w.Parameter("value", "The sample.");
            if (angle is not null)
            {
                w.Parameter(angle, meaning);
            }

            if (remarks != "")
            {
                w.Doc("remarks", remarks);
            }
        }

        if (conversion.Rotates)
        {
            Begin("theta", "The electrical angle in radians.");
            w.Hint(emission.Phases <= MostPhasesToInlineTwice ? "Inline" : "Apart");
            w.Arrow($"{head}, {w.Number} theta)", $"To{conversion.Target}(in value, {w.Rotation}.FromRadians(theta))");
        }

        Begin(conversion.Rotates ? "rotation" : null, "The electrical angle.");
        WriteHint(emission);
        using (w.Block(conversion.Rotates ? $"{head}, {w.Rotation} rotation)" : $"{head})"))
        {
            body();
        }
    }

    public void WritePublic()
    {
        foreach (var conversion in Conversion.All)
        {
            var program = conversion.Source == Shape.Abc
                ? emission.Programs.Forward
                : conversion.Target == Shape.Abc ? emission.Programs.Inverse : null;
            var remarks = program is null || conversion.Rotates ? "" : $"The factored form takes {program.Cost}.";
            WriteMethod(emission, conversion, remarks, () => WriteBody(conversion, program));
        }
    }

    public void WritePrivate()
    {
        WriteMatrixProduct("Decompose", new(Shape.Abc, Shape.AlphaBeta), emission.Programs.Forward, "Forward");
        WriteMatrixProduct("Compose", new(Shape.AlphaBeta, Shape.Abc), emission.Programs.Inverse, "Inverse");
    }

    private static void WriteHint(Emission emission) =>
        emission.Writer.Hint(emission.Programs.Forward.Operations <= MostOperationsToInline ? "Inline" : "Apart");

    private void WriteBody(Conversion conversion, KernelProgram? program)
    {
        if (program is null)
        {
            var body = new ScalarBody(emission);
            body.Return(conversion.Target, body.Rotate(body.Inputs(conversion.Source), conversion.Target));
            return;
        }

        if (ColumnBody.IsFaster(emission))
        {
            new ColumnBody(emission, conversion).Write();
        }

        w.Line((conversion.Source, conversion.Target) switch
        {
            (_, Shape.AlphaBeta) => $"return {Surface.Kernels}.Decompose(in value);",
            (_, Shape.Dq) => $"return ToDq({Surface.Kernels}.Decompose(in value), rotation);",
            (Shape.AlphaBeta, _) => $"return {Surface.Kernels}.Compose(in value);",
            _ => $"return {Surface.Kernels}.Compose(ToAlphaBeta(in value, rotation));",
        });
    }

    private void WriteMatrixProduct(string name, Conversion conversion, KernelProgram program, string matrix)
    {
        w.Gap();
        if (emission.IsUnrolled)
        {
            w.Line($"// {program.Cost}.");
        }

        WriteHint(emission);
        using (w.Block($"public static {conversion.Target} {name}(in {conversion.Source} value)"))
        {
            if (emission.IsUnrolled)
            {
                var body = new ScalarBody(emission);
                body.Return(conversion.Target, body.Apply(program, body.Inputs(conversion.Source), conversion.Target));
            }
            else
            {
                w.Line($"{Runtime}Dense.Multiply(Facts.{matrix}, in value, out {conversion.Target} result);");
                w.Line("return result;");
            }
        }
    }
}
