namespace MultiphaseVsd.Tests.Tool;

/// <summary>Runs the command as a process, among links and streams that fail.</summary>
public sealed class OutputSafetyTests : IDisposable
{
    private const string Recording = "1,2,3.5\n";
    private const string Links = "ln -s deep/real link; ln deep/real/in.csv hard.csv; ln -s ../real/in.csv deep/real/soft.csv; ";

    private readonly Scratch scratch = new();
    private readonly string recording;

    public OutputSafetyTests() => recording = scratch.Write("deep/real/in.csv", Recording);

    public void Dispose() => scratch.Dispose();

    [TheoryWith("sh")]
    [InlineData("deep/real/in.csv --output link/in.csv")]
    [InlineData("link/in.csv --output deep/real/in.csv")]
    [InlineData("deep/real/in.csv --output link/soft.csv")]
    [InlineData("deep/real/in.csv --output link/../real/in.csv")]
    [InlineData("deep/real/in.csv --output hard.csv")]
    public void The_recording_is_refused_by_any_name(string arguments) => AssertRefused(arguments);

    [TheoryWith("sh", "Linux")]
    [InlineData("- --output link/in.csv < hard.csv")]
    [InlineData("link/in.csv >> hard.csv")]
    [InlineData("link/in.csv --output /dev/stdout >> hard.csv")]
    public void The_recording_is_refused_behind_a_standard_stream(string arguments) => AssertRefused(arguments);

    [TheoryWith("sh")]
    [InlineData("link/up.csv")]
    [InlineData("link/../out.csv")]
    public void A_path_through_a_linked_folder_means_what_it_means_to_the_shell(string output)
    {
        var bystander = scratch.Write("out.csv", "kept");
        scratch.Shell($"{Links} ln -s ../out.csv link/up.csv; vsd convert link/../real/in.csv --phases 3 --output {output}");
        Assert.Equal("kept", File.ReadAllText(bystander));
        Assert.StartsWith("Alpha,Beta,Gamma\n", File.ReadAllText(Path.Combine(scratch.Folder, "deep/out.csv")));
    }

    [FactWith("sh")]
    public void A_copy_of_the_recording_is_another_file() => Assert.StartsWith(
        "Alpha,", scratch.Shell("cp -p deep/real/in.csv a; vsd convert deep/real/in.csv --phases 3 --output a; cat a"));

    [FactWith("sh")]
    public void A_loop_of_links_is_refused() =>
        Assert.Contains("form a loop", scratch.Shell("ln -s a b; ln -s b a; ! vsd matrix --phases 3 --output a"));

    [TheoryWith("sh", "Linux")]
    [InlineData("2>/dev/full")]
    [InlineData("2>&-")]
    [InlineData("2>&- <&- >&-")]
    public void Without_standard_error_the_result_and_the_exit_code_are_still_right(string streams)
    {
        var output = scratch.Shell($"""
            vsd convert deep/real/in.csv --phases 3 --output out.csv {streams}
            vsd convert absent.csv --phases 3 {streams} || echo $?
            cat out.csv
            """);
        Assert.Equal("1\n" + Vsd.Run(["convert", recording, "--phases", "3"]).Output, output);
    }

    [TheoryWith("sh", "coreutils")]
    [InlineData("trend long.csv --phases 3 --rate 6 --plot second.svg", "</svg>")]
    [InlineData("analyze long.csv --phases 3 --rate 6 --plot second.svg", "</svg>")]
    [InlineData("verilog --phases 31 --name w --testbench second.svg", "endmodule")]
    [InlineData("verilog --phases 31 --name w --testbench /dev/stdout --output second.svg", "endmodule")]
    public void A_pipe_that_closes_does_not_keep_the_second_file_from_being_written(string arguments, string ending)
    {
        scratch.Write("long.csv", Known.SixSteps(periods: 5000));
        var second = scratch.Write("second.svg", "old");
        Assert.Contains("exit 0", scratch.Shell($"{{ vsd {arguments}; echo exit $? >&2; }} | true"));
        Assert.EndsWith(ending, File.ReadAllText(second).TrimEnd());
    }

    /// <summary>The runtime itself needs a large file in memory, unless it is told not to keep its code twice.</summary>
    [TheoryWith("sh", "Linux")]
    [InlineData("vsd matrix --phases 3 >&-", "cannot write to standard output: it is closed")]
    [InlineData("vsd --help >/dev/full", "cannot write to standard output: No space left")]
    [InlineData("vsd convert - --phases 3 0>out", "standard input cannot be read")]
    [InlineData("ulimit -f 8; vsd matrix --phases 90 >out", "standard output: it would exceed the limit on a file's size")]
    [InlineData("ulimit -f 8; vsd convert long.csv --phases 3 --output kept", "'kept': it would exceed the limit")]
    [InlineData("ulimit -f 8; vsd trend long.csv --phases 3 --rate 6 --output kept", "a temporary file in")]
    [InlineData("TMPDIR=absent vsd trend long.csv --phases 3 --rate 6", "Set TMPDIR to a folder that has room")]
    [InlineData("vsd trend absent.csv --phases 3 --output /sys/kept", "--output: cannot write '/sys/kept'")]
    public void What_the_system_refuses_is_one_line_that_blames_the_right_file(string command, string message)
    {
        scratch.Write("long.csv", Known.SixSteps(periods: 5000));
        var kept = scratch.Write("kept", "old");
        var output = scratch.Shell($"export DOTNET_EnableWriteXorExecute=0; trap '' XFSZ; ({command}) 2>&1 || echo $?");
        Assert.Matches($"^vsd: .*{message}.*\n1\n$", output);
        Assert.DoesNotContain("fault", output);
        Assert.Equal("old", File.ReadAllText(kept));
        Assert.Empty(Directory.GetFiles(scratch.Folder, ".*"));
    }

    private void AssertRefused(string arguments)
    {
        Assert.Contains("is the recording", scratch.Shell($"{Links} ! vsd convert --phases 3 {arguments}"));
        Assert.Equal(Recording, File.ReadAllText(recording));
    }
}
