using MultiphaseVsd.Tests.Modulation;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>The modulator of a real inverter in C, on the requests that C# answers too.</summary>
public class InverterTests
{
    [TheoryWith("gcc")]
    [InlineData("single", "-O2")]
    [InlineData("double", "-O0")]
    [InlineData("q15", "-O0")]
    [InlineData("q31", "-O0")]
    public void C_matches_the_oracle(string format, string level)
    {
        foreach (var (spec, neutral) in RealInverterTests.Windings)
        {
            using var bench = new Workbench(format);
            bench.Generate(spec, "--modulation", "--neutral", $"{neutral}");
            var trial = new InverterTrial(spec, neutral, format, hasOpenLegs: spec.Phases <= 64);
            var program = $$"""
                for (int request = 0; request < {{trial.Count}}; request++)
                {
                    LOAD(value_t, dc); LOAD(value_t, lowest); LOAD(value_t, highest);
                    m_inverter_t inverter = { .dc = dc, .lowest_duty = lowest, .highest_duty = highest };
                    uint64_t mask = 0;
                    for (int bit = 0; bit < 64; bit++) { LOAD(value_t, is_open); mask |= (uint64_t)is_open << bit; }
                    {{(spec.Phases <= 64 ? "inverter.open_legs = (__typeof__(inverter.open_legs))mask;" : "(void)mask;")}}
                    LOAD(m_abc_t, first); LOAD(m_abc_t, second); LOAD(m_abc_t, currents); LOAD(m_abc_t, duties);
                    for (int injection = 0; injection < 5; injection++)
                    {
                        m_abc_t both = first;
                        GIVE(value_t, m_modulate_within(both, inverter, (m_injection_t)injection, &both));
                        GIVE(m_abc_t, both);
                    }
                    GIVE(value_t, m_headroom_within(first, second, inverter));
                    {{(neutral == VsdNeutral.Independent ? "" : "GIVE(m_abc_t, m_from_shunts(currents, duties));")}}
                }
                """;
            trial.AssertAnswers(bench.Run(program, trial.Input, [spec.Phases < 10 ? level : "-O0", .. Workbench.Sanitized]));
        }
    }
}
