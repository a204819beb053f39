namespace MultiphaseVsd.Tests.Faults;

public class OpenPhaseRecipeTests
{
    private const string Adapter = """
        static class Adapter
        {
            public static float[] Currents(float d, float q, double theta)
            {
                SixPhase.TryGetPostFault(SixPhase.Phase.A1, VsdFaultStrategy.MaximumTorque, out var fault);
                var currents = new float[6];
                SixPhase.ToAbc(Recipe.Reference(fault, new() { D = d, Q = q }, Rotation.FromRadians(theta))).CopyTo(currents);
                return currents;
            }
        }
        """;

    /// <summary>The demands are the amplitudes of balanced sets. Without A1, 14 A in a phase allow 14/√3.</summary>
    [Theory]
    [InlineData(0, 8, 8)]
    [InlineData(0, 30, 8.082904)]
    [InlineData(0, -30, -8.082904)]
    [InlineData(-30, 40, 0.8 * 8.082904)]
    public void The_torque_is_smooth_and_no_phase_exceeds_its_rating(double d, double q, double expected)
    {
        var page = string.Concat(Guide.Blocks("open-phase.md", "csharp").Take(2).Select(FromFirstType));
        Assert.All(Convention.All, convention =>
        {
            var currents = Compiler.Default.Run(convention.Into(page), Adapter).Load().GetType("Adapter")!
                .GetMethod("Currents")!.CreateDelegate<Func<float, float, double, float[]>>();
            var peak = 0d;
            for (var magnets = 0d; magnets < Math.Tau; magnets += 0.01)
            {
                var phases = currents(
                    (float)(d * convention.Gain(6)), (float)(q * convention.Gain(6)), magnets + convention.Lead);
                var torque = phases.Select((current, phase) => -current * Math.Sin(magnets - Axis(phase))).Sum();
                Assert.Equal(expected, torque / 3, 1e-4);
                Assert.Equal(0, phases[0], 1e-5);
                peak = Math.Max(peak, phases.Max(Math.Abs));
            }

            Assert.Equal(Math.Min(14, Math.Sqrt(3) * double.Hypot(d, q)), peak, 1e-3);
        });
    }

    private static double Axis(int phase) => double.DegreesToRadians((30 * (phase / 3)) + (120 * (phase % 3)));

    private static string FromFirstType(string block) =>
        string.Join('\n', block.Split('\n').SkipWhile(line => line is not ['[' or 's', ..]));
}
