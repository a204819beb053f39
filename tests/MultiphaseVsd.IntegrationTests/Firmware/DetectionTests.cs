using MultiphaseVsd.Tests.Faults;
using Xunit.Abstractions;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>Gives the page's recipe in Q15 what the sensors of the simulated drive read, as a 12-bit ADC would.</summary>
public sealed class DetectionTests(ITestOutputHelper output) : IDisposable
{
    private readonly Workbench bench = new("q15");

    public void Dispose() => bench.Dispose();

    [TheoryWith("gcc")]
    [InlineData("5")]
    [InlineData("6a")]
    [InlineData("9a")]
    public void The_open_phase_is_named_within_half_a_period_and_no_other(string winding)
    {
        var spec = Spec.Parse(winding);
        var recipe = Guide.Blocks("finding-a-fault.md", "c").Single().Replace("PHASES 6", $"PHASES {spec.Phases}");
        bench.Scratch.Write("recipe.h", $"#include \"m.h\"\n#include <string.h>\n{recipe.Replace("motor_", "m_")}");
        List<DetectionTrial> trials =
        [
            .. DetectionTrial.Healthy(leastShare: 0.4f),
            .. DetectionTrial.Faulty(spec.Phases, 50),
            .. DetectionTrial.Faulty(spec.Phases, -10),
        ];
        var input = trials.SelectMany(trial => trial.Run(spec.Phases).SelectMany(step => step.Measured)
            .Select(amps => 16 * Math.Round(amps * 64d)).Prepend(trial.Steps)).ToList();
        foreach (var convention in Convention.All)
        {
            bench.Generate(
                spec with { Alignment = convention.Alignment, Scaling = convention.Scaling }, "--max-open-phases", "1");
            var alarms = bench.Run(
                $$"""
                m_post_fault_t healthy;
                m_try_get_post_fault(0U, M_MINIMUM_LOSS, &healthy);
                for (int trial = 0; trial < {{trials.Count}}; trial++)
                {
                    int strikes[PHASES] = { 0 };
                    LOAD(value_t, steps);
                    for (int step = 0; step < steps; step++)
                    {
                        LOAD(m_abc_t, currents);
                        GIVE(value_t, (value_t)find_open_phase(currents, healthy, strikes));
                    }
                }
                """,
                input,
                ["-include", "recipe.h", .. Workbench.Sanitized]);
            int? Next(int step) => alarms.Dequeue() is >= 0 and var phase ? (int)phase : null;
            var times = trials.ToLookup(
                trial => trial.Hertz(0), trial => trial.Judge([.. Enumerable.Range(0, trial.Steps).Select(Next)]));
            output.WriteLine($"{winding}: at most {times[50].Max()} ms at 50 Hz, and {times[-10].Max()} ms at 10 Hz");
        }
    }
}
