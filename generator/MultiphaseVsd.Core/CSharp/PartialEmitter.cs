using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>The conversions from <c>Sensors</c> and <c>LineToLine</c>.</summary>
internal sealed class PartialEmitter(Emission emission) : IEmitter
{
    private readonly CSharpWriter w = emission.Writer;

    public void WritePublic()
    {
        foreach (var conversion in Conversion.FromPartial(emission.Transform))
        {
            var program = conversion.Target switch
            {
                Shape.Abc => emission.Programs.Complete(conversion.Source),
                Shape.AlphaBeta when emission.IsUnrolled => emission.Programs.CompleteAndForward(conversion.Source),
                _ => null,
            };
            SampleEmitter.WriteMethod(emission, conversion, Explanation.NeutralWarning
                + (program is null ? "" : $" It takes {program.Cost}."), () =>
            {
                if (program is null)
                {
                    w.Line(conversion.Rotates
                        ? "return ToDq(ToAlphaBeta(in value), rotation);"
                        : "return ToAlphaBeta(ToAbc(in value));");
                    return;
                }

                var body = new ScalarBody(emission);
                body.Return(conversion.Target, body.Apply(program, body.Inputs(conversion.Source), conversion.Target));
            });
        }
    }

    public void WritePrivate()
    {
    }
}
