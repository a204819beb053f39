using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The conversions from <c>Sensors</c> and <c>LineToLine</c>.</summary>
internal sealed class SensorsEmitter(Emission emission)
{
    private readonly CSharpWriter w = emission.Writer;

    public void Write(MemberList members)
    {
        var method = new SampleMethod(emission, members);
        foreach (var conversion in Conversion.FromPartial(emission.Transform))
        {
            if (Program(conversion) is { } program && Emission.IsShort(program))
            {
                var remarks = $"{Explanation.NeutralWarning} It takes {program.Cost}.";
                method.Write(conversion, remarks, () => new ScalarBody(emission).Run(program, conversion));
            }
            else
            {
                var call = conversion.Rotates ? "ToDq(ToAlphaBeta(in value), rotation)" : "ToAlphaBeta(ToAbc(in value))";
                method.Write(conversion, Explanation.NeutralWarning, () => w.Line($"return {call};"));
            }
        }
    }

    /// <summary>Null where the conversion is made of two others.</summary>
    private KernelProgram? Program(Conversion conversion) => conversion.Target switch
    {
        Shape.Abc => emission.Programs.Complete(conversion.Source),
        Shape.AlphaBeta when emission.IsUnrolled => emission.Programs.CompleteAndForward(conversion.Source),
        _ => null,
    };
}
