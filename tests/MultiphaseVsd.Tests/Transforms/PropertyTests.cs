using CsCheck;

namespace MultiphaseVsd.Tests.Transforms;

public class PropertyTests
{
    private const double Tolerance = 1e-13;

    private static readonly Subject[] Subjects =
        [.. Spec.Some(mostPhases: 20, count: 16, seed: 4)
            .Select(spec => new Subject(spec with { Precision = VsdPrecision.Double }))];

    [Fact]
    public void A_round_trip_returns_the_phases() => ForEach((subject, phases, theta) =>
        AssertClose(phases, Convert(subject, "Dq", "Abc", Convert(subject, "Abc", "Dq", phases, theta), theta)));

    [Fact]
    public void A_balanced_set_lands_in_alpha_beta_alone() =>
        ForEach((subject, _, theta) => AssertLandsInItsPlane(subject, plane: 0, theta));

    [Fact]
    public void Each_harmonic_lands_in_its_plane() => ForEach((subject, _, theta) =>
    {
        var harmonic = subject.Spec is { SetShiftDegrees: null, Planes: VsdPlanes.Harmonic };
        foreach (var plane in Enumerable.Range(0, harmonic ? Oracle.PlanesOf(subject.Spec).Count : 1))
        {
            AssertLandsInItsPlane(subject, plane, theta);
        }
    });

    [Fact]
    public void Power_scaling_is_orthonormal()
    {
        var orthonormal = Subjects.Where(subject => subject.Spec.Scaling == VsdScaling.Power).ToList();
        Assert.NotEmpty(orthonormal);
        Assert.All(orthonormal, subject =>
        {
            var rows = subject.Matrices<double>().Chunk(subject.Spec.Phases).Take(subject.Spec.Phases).ToList();
            Assert.All(
                rows,
                row => AssertClose([.. rows.Select(other => other == row ? 1 : 0)], [.. rows.Select(other => Dot(row, other))]));
        });
    }

    [Fact]
    public void Power_is_the_sum_over_the_phases_in_both_frames() => ForEach((subject, voltages, theta) =>
    {
        double[] currents = [.. voltages.Select(voltage => Math.Sin(9 * voltage))];
        foreach (var frame in new[] { "AlphaBeta", "Dq" })
        {
            var type = subject.Type.GetNestedType(frame)!;
            object Struct(double[] phases) =>
                Activator.CreateInstance(type, [.. Convert(subject, "Abc", frame, phases, theta).Cast<object>()])!;
            var power = subject.Type.GetMethod("Power", [type.MakeByRefType(), type.MakeByRefType()])!.Invoke(
                null, [Struct(voltages), Struct(currents)]);
            Assert.Equal(Dot(voltages, currents), (double)power!, Tolerance);
        }
    });

    [Fact]
    public void A_given_matrix_has_power_in_the_stationary_frame_only()
    {
        var power = Measured.Power(
            Measured.ToAlphaBeta(new Measured.Abc(u: 3, v: -1, w: 2)), Measured.ToAlphaBeta(new Measured.Abc(5, 7, -2)));
        Assert.Equal(15 - 7 - 4, power, 1e-4);
        Assert.Single(typeof(Measured).GetMethods(), method => method.Name == "Power");
    }

    private static void ForEach(Action<Subject, double[], double> property) => Assert.All(Subjects, subject =>
    {
        foreach (var (phases, theta) in Gen.Select(Gen.Double[-1, 1].Array[subject.Spec.Phases], Gen.Double[-4, 4])
            .Take(20, seed: 5))
        {
            property(subject, phases, theta);
        }
    });

    private static void AssertLandsInItsPlane(Subject subject, int plane, double theta)
    {
        var (n, h) = (subject.Spec.Phases, Oracle.PlanesOf(subject.Spec)[plane]);
        var copies = subject.Spec.Planes == VsdPlanes.PerSet ? n / subject.Oracle.PhasesPerSet : 1;
        var length = subject.Spec.Scaling == VsdScaling.Power ? Math.Sqrt(n / 2d / copies) : 1;
        var expected = new double[n];
        foreach (var row in Enumerable.Range(plane, copies).Select(index => 2 * index))
        {
            (expected[row], expected[row + 1]) = (length * Math.Cos(h * theta), length * Math.Sin(h * theta));
        }

        double[] phases = [.. Enumerable.Range(0, n).Select(phase => Math.Cos(h * (theta - subject.Oracle.Radians(phase))))];
        AssertClose(expected, Convert(subject, "Abc", "AlphaBeta", phases, theta));
    }

    private static double[] Convert(Subject subject, string source, string target, double[] values, double theta)
    {
        var result = new double[values.Length];
        subject.Method<double>(source, target, Layout.One)(values, [theta], result);
        return result;
    }

    private static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private static void AssertClose(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < Tolerance);
}
