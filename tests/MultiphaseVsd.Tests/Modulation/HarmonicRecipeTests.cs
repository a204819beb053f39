namespace MultiphaseVsd.Tests.Modulation;

/// <summary>The recipe must work as the page has it, and fail with each mistake that the page warns of.</summary>
public class HarmonicRecipeTests
{
    private const string Adapter = """
        class Adapter
        {
            readonly Suppressor suppressor = new();

            public float[] Step(float[] currents, double theta, double thetaPerStep, float scale)
            {
                var error = -SixPhase.ToAlphaBeta(new SixPhase.Abc(currents));
                var voltages = new float[6];
                SixPhase.ToAbc(scale * ((1.2f * error) + suppressor.Step(error, theta, thetaPerStep, scale))).CopyTo(voltages);
                return voltages;
            }
        }
        """;

    private static readonly string Block = Guide.Blocks("xy-plane.md", "csharp").Single();
    private static readonly string Recipe = Block[Block.IndexOf("class Suppressor", StringComparison.Ordinal)..];

    [Fact]
    public void Both_harmonics_vanish_at_any_speed() => Assert.All(Convention.All, convention =>
    {
        var run = Compile(convention.Into(Recipe), convention.Lead);
        Assert.All([20, 50, 200, -200, 300], hertz => Assert.InRange(run(hertz, 0).Last, 0, 0.01));
    });

    [Fact]
    public void Without_the_advance_it_is_unstable_at_high_speed_only()
    {
        var run = Compile(Recipe.Replace("1.5 *", "0 *"));
        Assert.InRange(run(50, 0).Last, 0, 0.01);
        Assert.InRange(run(200, 0).Last, 10, double.PositiveInfinity);
    }

    [Fact]
    public void A_seventh_frame_that_turns_forwards_does_nothing() =>
        Assert.InRange(Compile(Recipe.Replace("-7]", "7]"))(200, 0).Last, 0.5, 2);

    [Fact]
    public void A_long_cut_of_the_voltage_winds_nothing_up()
    {
        var (alone, wound) =
            (Compile(Recipe.Replace("0.02f", "0"))(200, 0).Last, Compile(Recipe.Replace("scale * (", "("))(200, 4000));
        Assert.InRange(Compile(Recipe)(200, 4000).Peak, 0, 1.2 * alone);
        Assert.InRange(wound.Peak, 2 * alone, double.PositiveInfinity);
    }

    /// <summary>
    /// Six phases of 0.4 mH and 0.2 Ω, whose back EMF holds only the two harmonics. The voltage acts one step late, and in the
    /// first
    /// steps is cut to a tenth. The result has the largest phase current after those, and that of the last 1,000 steps.
    /// </summary>
    private static Func<double, int, (double Peak, double Last)> Compile(string recipe, double lead = 0)
    {
        var type = Compiler.Default.Run(recipe, Adapter).Load().GetType("Adapter")!;
        return (hertz, stepsCut) =>
        {
            var control = type.GetMethod("Step")!
                .CreateDelegate<Func<float[], double, double, float, float[]>>(Activator.CreateInstance(type));
            var (currents, acting, peaks) = (new float[6], new float[6], new List<double>());
            var perStep = Math.Tau * hertz * 50e-6;
            for (var step = 0; step < 12000; step++)
            {
                var next = control(currents, (step * perStep) + lead, perStep, step < stepsCut ? 0.1f : 1);
                for (var phase = 0; phase < 6; phase++)
                {
                    var angle = ((step + 0.5) * perStep) - double.DegreesToRadians((30 * (phase / 3)) + (120 * (phase % 3)));
                    var emf = hertz / 200 * ((4 * Math.Sin(5 * angle)) + (3 * Math.Sin(7 * angle)));
                    currents[phase] += (float)((acting[phase] - emf - (0.2 * currents[phase])) * 50e-6 / 0.4e-3);
                }

                acting = next;
                peaks.Add(currents.Max(Math.Abs));
            }

            return (peaks[stepsCut..].Max(), peaks[^1000..].Max());
        };
    }
}
