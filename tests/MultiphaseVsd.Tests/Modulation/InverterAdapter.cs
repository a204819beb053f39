using System.Numerics;

namespace MultiphaseVsd.Tests.Modulation;

/// <summary>A part of a class in C# 7.3, which puts an <see cref="InverterTrial"/> to its modulator on any host.</summary>
internal sealed class InverterAdapter(Spec spec, VsdNeutral neutral)
{
    public const string Method = "AnswerAll";

    private readonly bool opens = spec.Phases is > 3 and < 10;

    private string Faults => opens ? $"[VsdOpenPhase(Neutral = VsdNeutral.{neutral})]" : "";

    public string Class(string name) => $$"""
        [VsdModulation(Neutral = VsdNeutral.{{neutral}})] {{Faults}}
        static partial class {{name}}
        {
            public static void {{Method}}(
                System.ReadOnlySpan<{{spec.Number}}> s, System.ReadOnlySpan<{{spec.Number}}> t, System.Span<{{spec.Number}}> d)
            {
                while (s.Length > 0)
                {
                    var inverter = new Inverter(s[0]) { LowestDuty = s[1], HighestDuty = s[2] };
                    long mask = 0;
                    for (var bit = 0; bit < 64; bit++) mask |= (long)s[3 + bit] << bit;
                    {{(opens ? "inverter.OpenLegs = (Phase)mask;" : "")}}
                    s = s.Slice(67);
                    Abc first = Take(ref s), second = Take(ref s), currents = Take(ref s), duties = Take(ref s);
                    foreach (VsdInjection injection in System.Enum.GetValues(typeof(VsdInjection)))
                    {
                        var both = first;
                        Give(ref d, Modulate(in both, inverter, out both, injection));
                        Give(ref d, both);
                    }

                    Give(ref d, Headroom(first, second, inverter));
                    {{(neutral == VsdNeutral.Independent ? "" : "Give(ref d, FromShunts(currents, duties));")}}
                }
            }

            static Abc Take(ref System.ReadOnlySpan<{{spec.Number}}> s)
            {
                var phases = new Abc(s.Slice(0, PhaseCount));
                s = s.Slice(PhaseCount);
                return phases;
            }

            static void Give(ref System.Span<{{spec.Number}}> d, {{spec.Number}} x) { d[0] = x; d = d.Slice(1); }
            static void Give(ref System.Span<{{spec.Number}}> d, Abc x) { x.CopyTo(d); d = d.Slice(PhaseCount); }
        }

        """;

    public void AssertAnswers<T>(Call<T> call)
        where T : IFloatingPointIeee754<T>
    {
        var trial = new InverterTrial(spec, neutral, $"{spec.Precision}".ToLowerInvariant(), opens);
        var answers = new T[trial.AnswerLength];
        call([.. trial.Input.Select(T.CreateChecked)], [], answers);
        trial.AssertAnswers(new(answers.Select(double.CreateChecked)));
    }
}
