namespace MultiphaseVsd.Tests.Hdl;

public class HdlCommandTests
{
    [Theory]
    [InlineData("verilog", "--bits 7", "--bits: 7 is out of range. Use 8 to 32.")]
    [InlineData("vhdl", "--angle-bits 33", "--angle-bits: 33 is out of range")]
    [InlineData("verilog", "--from alpha-beta --to alpha-beta", "both alpha-beta")]
    [InlineData("verilog", "--to sensors", "abc, alpha-beta or dq")]
    [InlineData("verilog", "--asymmetric --phases-per-set 1 --from sensors", "share a neutral")]
    [InlineData("verilog", "--precision q15", "--bits")]
    [InlineData("verilog", "--optimize area", "latency or clock")]
    [InlineData("verilog", "--name logic", "meaning of its own in Verilog")]
    [InlineData("verilog", "--name a-b", "no name in Verilog")]
    [InlineData("vhdl", "--name Resize", "meaning of its own in VHDL")]
    [InlineData("vhdl", "--name core_", "no name in VHDL")]
    [InlineData("vhdl", "--name OUT_Q", "one of the core's ports")]
    [InlineData("vhdl", "--phase-names _U,V,W", "'in__u' is no name in VHDL")]
    [InlineData("verilog", "--phase-names Ü,V,W", "--phase-names")]
    [InlineData("verilog", "--phase-names U,Ready,W", "two ports would be called 'in_ready'")]
    [InlineData("verilog", "--bits 8 --scaling none --matrix FOLDER/large.csv", "8 bits cannot hold the range")]
    [InlineData("verilog", "--testbench FOLDER/old", "it is the core")]
    [InlineData("verilog", "--testbench FOLDER/absent/bench", "its folder does not exist")]
    [InlineData("verilog", "--testbench -", "Name a file")]
    public void Wrong_input_gets_one_line_and_changes_no_file(string verb, string options, string message)
    {
        using var scratch = new Scratch();
        var old = scratch.Write("old", "old");
        scratch.Write("large.csv", "200,0,0\n0,200,0\n0,0,200\n");
        options += (options.Contains("--name") ? "" : " --name unit")
            + (options.Contains("--testbench") ? "" : " --testbench FOLDER/new");
        var words = options.Split(' ').Select(word => word.Replace("FOLDER", scratch.Folder));
        var (code, _, error) = Vsd.Run([verb, "--phases", "3", "--output", old, .. words]);
        Assert.Equal(1, code);
        Assert.Contains(message, Assert.Single(error.Split('\n'), line => line != "" && !line.Contains("warning")));
        Assert.Equal(("old", 2), (File.ReadAllText(old), Directory.GetFileSystemEntries(scratch.Folder).Length));
    }

    [Theory]
    [InlineData("abc", "in_c,", "out_zero,")]
    [InlineData("line-to-line", "in_bc,", "out_d,")]
    [InlineData("alpha-beta", "in_gamma,", "out_a,")]
    [InlineData("dq", "in_theta,", "out_c,")]
    public void The_target_follows_from_the_source(string source, string input, string output)
    {
        var text = Vsd.Output("verilog", "--phases", "3", "--name", "unit", "--from", source);
        Assert.Contains($"input wire [15:0] {input}", text);
        Assert.Contains($"output reg [15:0] {output}", text);
    }

    /// <summary>Also what a core looks like to the engineer who reviews it. The rows of its sine table are left out.</summary>
    [Theory]
    [InlineData("verilog", "shared")]
    [InlineData("vhdl", "pipelined")]
    public Task The_text_stays_as_it_is(string language, string architecture) =>
        Verify(Vsd.Output(language, "--phases", "3", "--from", "sensors", "--name", "motor", "--architecture", architecture))
            .ScrubLinesContaining("; sine_table[", "\", x\"", "Written by")
            .UseDirectory("Snapshots").UseFileName(language);
}
