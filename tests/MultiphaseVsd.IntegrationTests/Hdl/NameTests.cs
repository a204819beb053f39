namespace MultiphaseVsd.Tests.Hdl;

/// <summary>A core's names in the tools that read it.</summary>
public class NameTests
{
    [TheoryWith("verilator", "ghdl")]
    [InlineData("verilog", "shared")]
    [InlineData("vhdl", "pipelined")]
    public void The_user_s_words_clash_with_nothing(string language, string architecture)
    {
        using var simulator = new Simulator(language);
        var matrix = simulator.Scratch.Write("€\nendmodule.csv", "2,-1,-1\n0,1.7,-1.7\n1,1,1\n");
        simulator.Write("unit", Vsd.Run(
        [
            language, "--name", "unit", "--architecture", architecture, "--matrix", matrix,
            "--phase-names", "Signal,Wire,Unit", "--component-names", "Step,Product,Unused",
        ]).Output);
        Assert.Equal("", simulator.Lint());
    }
}
