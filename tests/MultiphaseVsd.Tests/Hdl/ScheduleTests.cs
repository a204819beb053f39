using System.Text.RegularExpressions;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Hdl.Languages;

namespace MultiphaseVsd.Tests.Hdl;

/// <summary>What <c>--optimize</c> changes in a core's text. The integration tests simulate both schedules.</summary>
public class ScheduleTests
{
    private static IEnumerable<CoreCase> Fast => CoreCase.Any(mostPhases: 12).Take(60, seed: 4)
        .Select(each => each with { Options = each.Options with { Goal = Goal.Clock } });

    /// <summary>Designs count on these, which are those of version 1.1.</summary>
    [Theory]
    [InlineData("--phases 3", 24, 9)]
    [InlineData("--phases 6 --asymmetric", 42, 10)]
    [InlineData("--phases 9 --asymmetric", 91, 13)]
    public void The_default_keeps_its_latency_and_a_fast_clock_costs_at_most_six(string winding, int shared, int pipelined)
    {
        foreach (var (architecture, clocks) in new[] { ("shared", shared), ("pipelined", pipelined) })
        {
            var command = $"verilog --name w {winding} --architecture {architecture}";
            Assert.Equal(clocks, Latency(command));
            Assert.InRange(Latency(command + " --optimize clock"), clocks + 1, clocks + 6);
        }
    }

    [Fact]
    public void For_a_fast_clock_a_shared_core_only_registers_what_it_reads_from_a_table() => Assert.All(
        Fast.Where(each => each.Options.Architecture == Architecture.Shared),
        testCase =>
        {
            var text = testCase.Build(new Verilog()).Print("vsd");
            var rows = Regex.Matches(text, @"(\w+) <= (sine_table|instructions)\[").Select(match => match.Groups[1].Value);
            Assert.NotEmpty(rows);

            // Its declaration, its assignment, and the next register's.
            Assert.All(rows, row => Assert.Equal(3, Regex.Count(text, $@"\b{row}\b")));
            Assert.All(rows, row => Assert.Contains($"<= {row};", text));
        });

    [Fact]
    public void For_a_fast_clock_each_product_of_a_pipeline_fits_one_DSP_block()
    {
        var widths =
            from testCase in Fast.Where(each => each.Options.Architecture == Architecture.Pipelined)
            let text = testCase.Build(new Verilog()).Print("vsd")
            from product in Regex.Matches(text, @"<= (\w+) \* (\w+);")
            from factor in product.Groups.Values.Skip(1)
            select int.Parse(Regex.Match(text, $@"signed \[(\d+):0\] {factor.Value};").Groups[1].Value, null) + 1;
        Assert.Equal(18, widths.Max());
    }

    private static int Latency(string command) =>
        int.Parse(Regex.Match(Vsd.Output(command.Split(' ')), @"Latency: (\d+)").Groups[1].Value, null);
}
