using System.Globalization;
using MultiphaseVsd.Recordings.Printing;

namespace MultiphaseVsd.Tests.Recordings;

public sealed class ConvertTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Any_winding_matches_the_formula_and_comes_back()
    {
        var random = new Random(1);
        foreach (var spec in Spec.Any(mostPhases: 20).Take(40, seed: 9))
        {
            var signal = new Synthetic(spec)
            {
                Times = [0.3, -0.1, 0.7],
                Angle = time => 9 * time,
                Content = [],
                Disturbance = (_, _) => (2 * random.NextDouble()) - 1,
            };
            var (csv, oracle) = (signal.Csv(), new Oracle(spec));
            var there = Succeed(csv, "convert --angle theta", spec);
            var back = Succeed(there, "convert --from dq --angle theta", spec);
            var tolerance = spec.IsSingle ? 2e-6 : 1e-13;
            foreach (var (input, rotating, output) in Synthetic.Numbers(csv).Zip(Synthetic.Numbers(there), Synthetic.Numbers(back)))
            {
                var exact = oracle.Convert("Abc", "Dq", input[1..^1], input[^1]).Select(Oracle.Rounded);
                Assert.Equal([input[0], .. exact, input[^1]], rotating, (a, b) => Math.Abs(a - b) < tolerance);
                Assert.Equal(input, output, (a, b) => Math.Abs(a - b) < tolerance);
            }
        }
    }

    [Theory]
    [InlineData("", "Alpha,Beta,Gamma\n1,0,0\n")]
    [InlineData("--rate 4 --frequency 1", "Time,D,Q,Zero\n0,1,0,0\n")]
    [InlineData("--rate 4 --frequency 1 --to alpha-beta", "Time,Alpha,Beta,Gamma\n0,1,0,0\n")]
    [InlineData("--from alpha-beta", "A,B,C\n0.5,-1.4330127,-0.5669873\n")]
    [InlineData("--columns 1,3 --phase-degrees 0,240,120 --to abc", "A,C,B\n1,-0.5,-0.5\n")]
    public void The_frames_follow_from_the_options(string options, string expected) =>
        Assert.Equal(expected, Succeed("1,-0.5,-0.5\n", "convert " + options, new(3)));

    [Fact]
    public void Rows_keep_their_order_across_many_blocks()
    {
        var csv = string.Concat(Enumerable.Range(0, 120_000).Select(row => $"{row}.5,{row}.5,{row}.5\n"));
        var rows = Synthetic.Numbers(Succeed(csv, "convert --rate 2", new(3)));
        Assert.Equal(Enumerable.Range(0, 120_000).Select(row => (row / 2d, row + 0.5)), rows.Select(row => (row[0], row[3])));
    }

    [Fact]
    public void A_broken_row_far_down_leaves_only_whole_rows_before_it()
    {
        var csv = string.Concat(Enumerable.Range(0, 100_000).Select(row => $"{row}.5,{row}.5,{row}.5\n")) + "1,oops,3\n1,2,3\n";
        var (code, output, error) = Synthetic.Run(csv, "convert --columns 1,2,3", new(3));
        Assert.Equal(1, code);
        Assert.Contains("line 100001", error);
        var zeros = Synthetic.Numbers(output).Select(row => row[2]).ToList();
        Assert.InRange(zeros.Count, 90_000, 100_000);
        Assert.Equal(zeros.Select((_, row) => row + 0.5), zeros);
    }

    /// <summary>In a real run, nothing would tell if it failed.</summary>
    [Fact]
    public void The_rehearsal_goes_all_the_way()
    {
        using var output = new StringWriter();
        Rehearsal.Run(output);
        Assert.Equal("Time,D,Q,Zero,Theta\n0,1,0,0,0\n0.5,2,0,0,0\n", output.ToString());
    }

    [Fact]
    public void The_recording_is_not_overwritten()
    {
        var file = scratch.Write("run.csv", "1,2,3.5\n");
        Assert.Contains("it is the recording", Vsd.Refusal("convert", file, "--phases", "3", "--output", file));
    }

    private static string Succeed(string text, string command, Spec spec)
    {
        var (code, output, error) = Synthetic.Run(text, command, spec);
        Assert.True(code == 0, string.Create(CultureInfo.InvariantCulture, $"{spec}: {error}"));
        return output;
    }
}
