namespace MultiphaseVsd.Tests.Packaged;

/// <summary>Runs the command's build for Windows under Wine.</summary>
[Collection(nameof(Packages))]
public sealed class WindowsTests(Packages packages) : IDisposable
{
    private static readonly string Recording = Known.SixSteps(periods: 5000);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [TheoryWith("wine")]
    [InlineData("c --name w --phases 9 --asymmetric --modulation --neutral per-set --max-open-phases 1")]
    [InlineData("vhdl --name w --phases 5")]
    [InlineData("convert r.csv --phases 3 --rate 6")]
    [InlineData("trend r.csv --phases 3 --rate 6")]
    [InlineData("identify m.txt")]
    public void A_file_and_a_redirection_get_the_bytes_that_they_get_on_Linux(string arguments)
    {
        Shell($"vsd {arguments} --output linux; win {arguments} --output file");
        Shell($"win {arguments} >sent; win {arguments} | cat >piped");
        Assert.All(["file", "sent", "piped"], name => Assert.Equal(Read("linux"), Read(name)));
    }

    [TheoryWith("wine")]
    [InlineData("r.csv --output R.CSV")]
    [InlineData("r.csv --output hard.csv")]
    [InlineData("- --output r.csv <r.csv")]
    [InlineData("r.csv >>hard.csv")]
    public void The_recording_is_refused_as_an_output(string arguments)
    {
        Assert.Contains("is the recording", Shell($"ln r.csv hard.csv; ! win convert --phases 3 {arguments}"));
        Assert.Equal(Recording, File.ReadAllText(Path.Combine(scratch.Folder, "r.csv")));
    }

    [FactWith("wine")]
    public void Two_new_files_may_not_differ_in_letter_case_alone() =>
        Assert.Contains("it is the core", Shell("! win verilog --phases 3 --name w --output w.v --testbench W.V"));

    [FactWith("wine")]
    public void NUL_takes_a_result_and_leaves_no_file()
    {
        Assert.Equal(
            "", Shell("win matrix --phases 3 --output NUL; win verilog --phases 3 --name w --output nul --testbench NUL"));
        Assert.Empty(Directory.GetFiles(scratch.Folder, "???"));
    }

    [FactWith("wine", "coreutils")]
    public void A_closed_pipe_ends_an_endless_conversion_but_not_a_picture()
    {
        var output = Shell($$"""
            yes 1,2,3 2>/dev/null | timeout 100 wine '{{packages.WindowsTool}}' convert - --phases 3 2>/dev/null | head -1
            echo ${PIPESTATUS[1]}
            win trend r.csv --phases 3 --rate 6 --plot p.svg 2>/dev/null | true
            """);
        Assert.Equal("Alpha,Beta,Gamma\n0\n", output);
        Assert.EndsWith("</svg>", File.ReadAllText(Path.Combine(scratch.Folder, "p.svg")).TrimEnd());
    }

    /// <summary>A redirection of cmd holds a file as Excel does: it writes, and lets others only read.</summary>
    [FactWith("wine")]
    public void A_file_that_another_program_has_open_is_read_but_not_replaced()
    {
        var tool = "Z:" + packages.WindowsTool.Replace('/', '\\');
        scratch.Write("held.bat", $"""
            @{tool} identify m.txt --output answer.txt 2>>m.txt
            @{tool} trend absent.csv --phases 3 --output r.csv >>r.csv 2>error.txt
            """.ReplaceLineEndings("\r\n"));
        Shell("wine cmd /c held.bat || true");
        Assert.Contains("--phases 3", File.ReadAllText(Path.Combine(scratch.Folder, "answer.txt")));
        Assert.Contains("it is open in another program", File.ReadAllText(Path.Combine(scratch.Folder, "error.txt")));
    }

    [FactWith("wine", "script")]
    public void A_console_shows_signs_that_its_code_page_spells_otherwise()
    {
        var command = $"stty cols 400 rows 40; wine '{packages.WindowsTool}' describe --phases 7 --asymmetric";
        Assert.Contains("180°/7", Shell($"LC_ALL=C.UTF-8 script -qc \"{command}\" /dev/null"));
    }

    private byte[] Read(string name) => File.ReadAllBytes(Path.Combine(scratch.Folder, name));

    private string Shell(string script)
    {
        scratch.Write("r.csv", Recording);
        scratch.Write("m.txt", "1 -0.5 -0.5\n0 0.866 -0.866\n0.5 0.5 0.5\n");
        return scratch.Shell(
            $$"""
            export WINEPREFIX='{{packages.WinePrefix}}' WINEDEBUG=-all
            win() { wine '{{packages.WindowsTool}}' "$@"; }
            {{script}}
            """,
            "bash -e");
    }
}
