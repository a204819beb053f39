using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The six conversions of one sample.</summary>
internal sealed class SampleEmitter(Emission emission)
{
    private readonly CSharpWriter w = emission.Writer;

    public void Write(MemberList members, MemberList kernels)
    {
        var method = new SampleMethod(emission, members);
        foreach (var conversion in Conversion.All)
        {
            var remarks = conversion.Rotates ? null : $"The factored form takes {Program(conversion).Cost}.";
            method.Write(conversion, remarks, () => WriteBody(conversion));
        }

        WriteMatrixProduct(kernels, "Decompose", new(Shape.Abc, Shape.AlphaBeta), "Forward");
        WriteMatrixProduct(kernels, "Compose", new(Shape.AlphaBeta, Shape.Abc), "Inverse");
    }

    private KernelProgram Program(Conversion conversion) =>
        conversion.Source == Shape.Abc ? emission.Programs.Forward : emission.Programs.Inverse;

    private void WriteBody(Conversion conversion)
    {
        if (conversion.IsRotationAlone)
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
            (_, Shape.AlphaBeta) => $"return {Emission.Kernels}.Decompose(in value);",
            (_, Shape.Dq) => $"return ToDq({Emission.Kernels}.Decompose(in value), rotation);",
            (Shape.AlphaBeta, _) => $"return {Emission.Kernels}.Compose(in value);",
            _ => $"return {Emission.Kernels}.Compose(ToAlphaBeta(in value, rotation));",
        });
    }

    private void WriteMatrixProduct(MemberList kernels, string name, Conversion conversion, string matrix)
    {
        var header = $"public static {conversion.Target} {name}(in {conversion.Source} value)";
        if (emission.IsUnrolled)
        {
            w.Line($"// {Program(conversion).Cost}.");
            w.Hint(SampleMethod.Hint(emission));
            kernels.Method(header, () => new ScalarBody(emission).Run(Program(conversion), conversion));
            return;
        }

        w.Hint(SampleMethod.Hint(emission));
        kernels.Method(header, () =>
        {
            w.Line($"{Runtime}Dense.Multiply(Facts.{matrix}, in value, out {conversion.Target} result);");
            w.Line("return result;");
        });
    }
}
