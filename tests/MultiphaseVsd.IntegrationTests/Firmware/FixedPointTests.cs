namespace MultiphaseVsd.Tests.Firmware;

public sealed class FixedPointTests
{
    public static TheoryData<string> Formats { get; } = ["q15", "q31"];

    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void Usual_and_extreme_windings_keep_what_is_stated(string format)
    {
        Spec[] specs =
        [
            new(2, Asymmetric: true),
            new(3),
            new(3) { FrameSpeeds = [0] },
            new(6, Asymmetric: true) { SetShiftDegrees = 17.5, FrameSpeeds = [1, -1, 1] },
            new(7) { FrameSpeeds = [99, -64, 63], Alignment = VsdAlignment.QAxis, Scaling = VsdScaling.Power },
            new(9, Asymmetric: true),
            new(32, Asymmetric: true) { Scaling = VsdScaling.Power },
        ];
        Assert.All(specs, spec => FixedAccuracy.AssertAll(format, spec));
    }

    [TheoryWith("gcc")]
    [InlineData("q15", 1)]
    [InlineData("q31", 2)]
    public void Any_options_keep_what_is_stated(string format, ulong seed) =>
        Assert.All(Spec.Some(mostPhases: 15, count: 6, seed), spec => FixedAccuracy.AssertAll(format, spec));

    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void A_given_matrix_keeps_what_is_stated_however_it_is_scaled(string format)
    {
        double[][] matrices =
        [
            [1, -0.5, -0.4, 6e-17, 0.9, -0.8, 0.5, 0.6, 0.5],
            [700, -350, -350, 0, 0.002, -0.002, 1, 1, 1],
            [1, 1, 0, 1, 1.001, 0, 0, 1e-7, 1],
        ];
        Assert.All(matrices, matrix => FixedAccuracy.AssertAll(format, new(3) { Matrix = matrix, Scaling = VsdScaling.None }));
    }

    [TheoryWith("gcc")]
    [InlineData("q15", 2.5)]
    [InlineData("q31", 5)]
    public void Three_phases_lose_little_at_every_angle(string format, double most)
    {
        using var bench = new Workbench(format);
        bench.Generate(new(3));
        var (random, one) = (new Random(3), bench.FullScale);
        List<(double A, double B, double Angle)> samples = [];
        for (var step = -32768; step < 32768; step++)
        {
            var (size, phase) = (0.999 * one * Math.Sqrt(random.NextDouble()), 2 * random.NextDouble());
            var angle = Math.Floor((step + random.NextDouble()) * one / 32768);
            samples.Add((Math.Round(size * double.CosPi(phase)), Math.Round(size * double.CosPi(phase - (2d / 3))), angle));
        }

        var actual = bench.Run(
            "for (int i = 0; i < 65536; i++) " +
            "{ LOAD(m_sensors_t, x); LOAD(value_t, angle); GIVE(m_dq_t, m_sensors_to_dq(x, (turns_t)angle)); }",
            samples.SelectMany(sample => new[] { sample.A, sample.B, sample.Angle }),
            Workbench.Sanitized);

        List<double> errors = [];
        foreach (var ((a, b, angle), dq) in samples.Zip(actual.Chunk(3)))
        {
            var (beta, (sin, cos)) = ((a + (2 * b)) / Math.Sqrt(3), double.SinCosPi(angle / one));
            errors.AddRange([dq[0] - ((a * cos) + (beta * sin)), dq[1] - ((beta * cos) - (a * sin))]);
        }

        Assert.InRange(errors.Max(Math.Abs), 0, most);
        Assert.InRange(errors.Average(), -0.02, 0.02);
    }

    /// <summary>The gains of four phases are a half and a quarter, so that many results are ties.</summary>
    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void Ties_leave_no_bias(string format)
    {
        using var bench = new Workbench(format);
        bench.Generate(new(4));
        var actual = bench.Run(
            "for (value_t a = 1000; a < 1064; a++) GIVE(m_alphabeta_t, m_abc_to_alphabeta((m_abc_t){ .a = a }));",
            []);
        Assert.Equal(1031.5 / 2, actual.Chunk(4).Average(components => components[0]));
        Assert.Equal(1031.5 / 4, actual.Chunk(4).Average(components => components[2]));
    }

    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void Nothing_saturates_on_the_way(string format)
    {
        using var bench = new Workbench(format);
        bench.Generate(new(3));
        double[] input = [-0.45, 0.9, 0.1, 0.9, 0.25, -1, -1, 0];
        var actual = bench.Run(
            """
            LOAD(m_sensors_t, x); GIVE(value_t, m_sensors_to_alphabeta(x).beta);
            LOAD(m_sensors_t, y); LOAD(value_t, angle); GIVE(m_dq_t, m_sensors_to_dq(y, (turns_t)angle));
            LOAD(m_alphabeta_t, z); GIVE(m_dq_t, m_alphabeta_to_dq_cos_sin(z, z.alpha, 0));
            """,
            input.Select(value => Math.Round(value * bench.FullScale)),
            Workbench.Sanitized);

        // a + 2b exceeds 1. Then β = 1.097 does, but at 45° both d and q fit. Last, −1 times −1.
        Assert.Equal([0.779, 0.846, 0.705, 0, 1, 1, 0], actual.Select(value => Math.Round(value / bench.FullScale, 3)));
    }

    [Theory]
    [InlineData("q15", 1e5, "from Abc to AlphaBeta")]
    [InlineData("q15", 1e-5, "from AlphaBeta to Abc")]
    [InlineData("q31", 1e10, "from Abc to AlphaBeta")]
    public void A_matrix_whose_range_cannot_be_held_is_refused(string format, double entry, string conversion)
    {
        using var bench = new Workbench(format);
        var options = bench.Options(new(3) { Matrix = [1, 0, 0, 0, entry, 0, 0, 0, 1], Scaling = VsdScaling.None });
        var expected = $"cannot hold the range of this matrix, which {conversion}";
        Assert.Contains(expected, Vsd.Refusal(["c", "--name", "m", .. options]));
        Assert.Contains(expected, Vsd.Refusal(["describe", .. options]));
    }

    [Theory]
    [InlineData("c --name m --sharing", "it needs floating point")]
    [InlineData("describe --sharing", "it needs floating point")]
    [InlineData("csharp --name M", "Use single or double")]
    [InlineData("matrix", "Use single or double")]
    public void What_has_no_fixed_point_is_refused(string command, string message) =>
        Assert.Contains(message, Vsd.Refusal([.. command.Split(' '), "--phases", "5", "--precision", "q15"]));

    /// <summary>α reaches 4/3 of the phases' size, and β reaches √3 times that of two sensors.</summary>
    [Fact]
    public void Describe_states_the_input_that_cannot_saturate()
    {
        var description = Vsd.Output("describe", "--phases", "3", "--precision", "q15");
        Assert.Matches(@"\nAbc to Dq .* 0\.749\d\n", description);
        Assert.Matches(@"\nSensors to AlphaBeta .* 0\.577\d\n", description);
    }

    [Fact]
    public void The_header_says_what_its_angle_is()
    {
        var header = Vsd.Output("c", "--name", "m", "--phases", "3", "--precision", "q15");
        var opening = header[..header.IndexOf("*/", StringComparison.Ordinal)].Replace("\n * ", " ", StringComparison.Ordinal);
        Assert.Contains("2^16 is one turn", opening);
        Assert.DoesNotContain("radians", opening);
    }
}
