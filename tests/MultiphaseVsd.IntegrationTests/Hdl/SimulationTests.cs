using System.Text.RegularExpressions;
using MultiphaseVsd.Backends.Hdl;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Hdl.Languages;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Hdl;

/// <summary>The text of a core in its real tools, bit for bit and clock for clock against the interpreter.</summary>
public partial class SimulationTests
{
    [TheoryWith("iverilog", "verilator", "ghdl")]
    [InlineData("verilog")]
    [InlineData("vhdl")]
    public void Any_core_passes_the_linter_and_keeps_its_protocol(string language) => Assert.All(
        CoreCase.Any(mostPhases: 9).Take(16, seed: 2).Concat(CoreCase.Unusual),
        testCase =>
        {
            using var simulator = new Simulator(language);
            var core = testCase.Build(simulator.Language);
            var traffic = new Traffic(testCase, core, bursts: 14);
            simulator.Write("unit", core.Print("vsd"));
            Assert.Equal("", simulator.Lint());
            Assert.InRange(traffic.Results, 10, int.MaxValue);
            Assert.Equal(traffic.Outputs, simulator.Play(core.Ports, traffic));
        });

    [TheoryWith("iverilog", "yosys")]
    [InlineData("Shared")]
    [InlineData("Pipelined")]
    public void A_netlist_does_as_its_source(string architecture)
    {
        using var simulator = new Simulator("verilog");
        var testCase = new CoreCase(new(3), new(new(Shape.Abc, Shape.Dq), Enum.Parse<Architecture>(architecture), 10, 12));
        var core = testCase.Build(simulator.Language);
        simulator.Write("source", core.Print("vsd"));
        simulator.Scratch.Run("yosys", "-q", "-p", "read_verilog source.v; synth -top unit; write_verilog -noattr unit.v");
        var traffic = new Traffic(testCase, core, bursts: 12);
        Assert.Equal(traffic.Outputs, simulator.Play(core.Ports, traffic));
    }

    [TheoryWith("iverilog", "ghdl")]
    [InlineData("verilog", "Shared", "0AAAAB", "0AAAAA")]
    [InlineData("verilog", "Pipelined", "18'sd87381", "18'sd87380")]
    [InlineData("vhdl", "Shared", "0AAAAB", "0AAAAA")]
    [InlineData("vhdl", "Pipelined", "(87381, 18)", "(87380, 18)")]
    public void The_bench_notices_one_wrong_constant(string language, string architecture, string right, string wrong)
    {
        using var simulator = new Simulator(language);
        var core = new CoreCase(new(3), new(new(Shape.Abc, Shape.Dq), Enum.Parse<Architecture>(architecture), 16, 16))
            .Build(simulator.Language);
        simulator.Write("unit_tb", core.PrintBench("vsd"));
        simulator.Write("unit", core.Print("vsd"));
        Assert.Equal(["1024 of 1024 samples came back, 0 of them wrong.", "PASS"], simulator.Simulate("unit_tb"));
        simulator.Write("unit", core.Print("vsd").Replace(right, wrong));
        Assert.Equal("FAIL", simulator.Simulate("unit_tb")[^1]);
    }

    [TheoryWith("sh", "iverilog", "ghdl")]
    [InlineData(0)]
    [InlineData(1)]
    public void The_manual_s_first_simulation_passes(int block)
    {
        using var scratch = new Scratch();
        Assert.Equal(Guide.Blocks("fpga.md", "text")[0], scratch.Shell(Guide.Blocks("fpga.md", "sh")[block]));
    }

    [FactWith("sh", "iverilog")]
    public void The_manual_s_wrapper_takes_an_ADC_s_codes()
    {
        using var scratch = new Scratch();
        scratch.Write("currents.v", Guide.Blocks("fpga.md", "verilog")[0]);
        scratch.Write("use.v", Simulator.Program("adc.v"));
        var found = scratch.Shell(Guide.Blocks("fpga.md", "sh")[2] + "iverilog -Wall use.v currents.v motor.v; vvp -n a.out");

        // With A = B, the vector is twice as long as either, and points at 60 degrees if they are positive.
        var numbers = Regex.Matches(found, @"-?\d+").Select(match => int.Parse(match.Value, null));
        Assert.Equal([32752, 0, 0, 32767], numbers, (a, b) => Math.Abs(a - b) <= 3);
    }

    [TheoryWith("iverilog")]
    [InlineData("Shared", "Latency")]
    [InlineData("Pipelined", "Latency")]
    [InlineData("Pipelined", "Clock")]
    public void The_manual_s_AXI4_Stream_wrapper_loses_and_repeats_no_sample_under_stalls(string architecture, string goal)
    {
        var testCase = new CoreCase(
            new(3), new(new(Shape.Sensors, Shape.Dq), Enum.Parse<Architecture>(architecture), 16, 16, Enum.Parse<Goal>(goal)));
        var (core, random) = (new HdlCore(testCase.Spec.ToTransform(), testCase.Options, new Verilog(), "motor"), new Random(1));
        var samples = Enumerable.Range(0, 300).Select(_ => testCase.Sample(random, fields: 2)).ToList();

        using var scratch = new Scratch();
        scratch.Write("motor.v", core.Print("vsd"));
        scratch.Write("motor_stream.v", Guide.Blocks("fpga.md", "verilog")[1]);
        scratch.Write("given.hex", string.Concat(samples.Select(at => $"{(short)at[2]:x4}{(short)at[1]:x4}{(short)at[0]:x4}\n")));
        scratch.Write("use.v", Simulator.Program("stream.v"));
        Assert.Equal("", scratch.Run("iverilog", "-Wall", "use.v", "motor_stream.v", "motor.v"));
        var expected = samples.Select(core.Datapath.Run)
            .Select(result => $"{result.Outputs[0]} {result.Outputs[1]} {(result.IsSaturated ? 1 : 0)}\n");
        Assert.Equal(string.Concat(expected), scratch.Run("vvp", "-n", "a.out"));
    }

    [Fact]
    public void A_shared_core_has_one_multiplier_and_reads_its_sine_table_once() => Assert.All(
        CoreCase.Any(mostPhases: 12).Take(30, seed: 3).Where(each => each.Options.Architecture == Architecture.Shared),
        testCase =>
        {
            var code = Comment().Replace(testCase.Build(new Verilog()).Print("vsd"), "");
            Assert.Equal(1, code.Count('*'));
            Assert.InRange(Regex.Count(code, "<= sine_table"), 0, 1);
        });

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();
}
