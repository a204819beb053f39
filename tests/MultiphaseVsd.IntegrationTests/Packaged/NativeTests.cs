using System.Text;
using System.Text.RegularExpressions;
using MultiphaseVsd.Tests.Recordings;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>
/// The native file must do as the command does on .NET, byte for byte. What reflection needs can be missing from it with no
/// warning, so every verb and every library's every format is run.
/// </summary>
[Collection(nameof(Packages))]
public sealed class NativeTests(Packages packages, SavedByOthersTests.Files saved)
    : IClassFixture<SavedByOthersTests.Files>, IDisposable
{
    private const string Nine = "--phases 9 --asymmetric";
    private const string Sets = "--phases 6 --asymmetric --set-degrees -15,15 --scaling power --phase-names U,V,W,R,S,T";
    private const string Recorded = "r.csv --phases 3 --rate 300";

    private static readonly string[] Commands =
    [
        $"matrix {Nine}", $"matrix {Sets} --format csv", "matrix --phases 97 --precision double",
        $"c --name w {Nine} --modulation --neutral per-set --max-open-phases 2 --sharing",
        $"c --name w {Sets} --precision q15 --modulation --neutral per-set",
        $"csharp --name W {Nine} --modulation --neutral per-set --max-open-phases 1",
        $"python {Sets} --sharing --neutral per-set", $"matlab --name w {Nine} --frame-speeds 1,-5,7",
        $"verilog --name w {Nine} --testbench second.svg", $"vhdl --name w {Sets} --architecture pipelined --optimize clock",
        $"describe {Nine} --max-open-phases 2 --neutral common", "states --phases 5",
        "identify k.m", "identify k.m --format json",
        $"convert {Recorded} --frequency 50", $"convert {Recorded} --precision double",
        $"analyze {Recorded} --plot second.svg", $"analyze {Recorded} --format json", $"trend {Recorded} --plot second.svg",
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [FactWith("Linux", "clang")]
    public void It_is_one_file_of_at_most_25_MB_that_needs_no_dotnet()
    {
        Assert.Equal("vsd", Path.GetFileName(packages.NativeTool));
        Assert.InRange(new FileInfo(packages.NativeTool).Length, 1_000_000, 25_000_000);
        File.Copy(packages.NativeTool, Path.Combine(scratch.Folder, "alone"));
        Assert.Equal(Known.Version, scratch.Run("env", "-i", "./alone", "--version").Trim());
    }

    /// <summary>Built for any x64, it would run there, and convert at half the speed everywhere.</summary>
    [FactWith("Linux", "clang", "qemu-x86_64")]
    public void It_is_built_for_AVX2_and_tells_an_older_processor_so()
    {
        var (code, output) = scratch.Attempt("qemu-x86_64", "-cpu", "Nehalem", packages.NativeTool, "--version");
        Assert.NotEqual(0, code);
        Assert.Contains("instruction sets are not supported", output);
    }

    [FactWith("Linux", "clang")]
    public void Every_verb_and_its_help_give_the_same_bytes()
    {
        scratch.Write("k.m", "p = (0:4)*2*pi/5; K = 2/5*[cos(p); sin(p) .* [1 1 -1 1 1]];");
        scratch.Write("r.csv", Known.SixSteps(periods: 5000));
        var verbs = Regex.Matches(Vsd.Output("--help").Split("Commands:")[1], @"(?m)^  (\w+) ").Select(at => at.Groups[1].Value);
        Assert.Equal(verbs.Order(), Commands.Select(command => command.Split(' ')[0]).Distinct().Order());
        Assert.All([.. Commands, "--help", .. verbs.Select(verb => verb + " --help")], command => AssertSame(command));
    }

    [TheoryWith("Linux", "clang")]
    [InlineData("matrix --phases 1")]
    [InlineData("matrix --phases 3 --scaling loud")]
    [InlineData("c --phases 3")]
    [InlineData("convert absent.csv --phases 3")]
    [InlineData("matrix --phases 3 --output /dev/full")]
    public void Wrong_input_gets_the_same_line(string command) => AssertSame(command, code: 1);

    [TheoryWith("Linux", "clang")]
    [InlineData("α;0,6667;-0,3333;-0,3333\nβ;0;0,5774;-0,5774\n")]
    [InlineData("import numpy as np\nT = 2/3 * np.array([[1, -1/2, -1/2], [0, np.sqrt(3)/2, -np.sqrt(3)/2]])\n")]
    [InlineData("#define K 0.8660254f\nconst float T[2][3] = {{1, -0.5f, -0.5f}, {0, K, -K}};\n")]
    [InlineData("alpha = (a - 0.5f*b - 0.5f*c)*2/3;\nbeta = (b - c)/sqrtf(3);\n")]
    [InlineData(@"T = \frac{2}{3}\begin{bmatrix} 1 & -\frac12 & -\frac12 \\ 0 & \sin 120^\circ & -\frac{\sqrt3}{2}\end{bmatrix}")]
    [InlineData("""{"T": [[1, -0.5, -0.5], [0, 0.8660254, -0.8660254]]}""")]
    [InlineData("# name: T\n# type: matrix\n# rows: 2\n# columns: 3\n 1 -0.5 -0.5\n 0 0.8660254 -0.8660254\n")]
    public void Every_form_of_a_matrix_is_read_the_same(string text) => AssertSame($"identify {scratch.Write("m", text)}");

    [TheoryWith("Linux", "clang")]
    [InlineData("utf-16", "")]
    [InlineData("windows-1252", "")]
    [InlineData("shift_jis", "--encoding shift_jis")]
    public void Text_in_every_encoding_is_read_the_same(string name, string options)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        File.WriteAllText(Path.Combine(scratch.Folder, "r.csv"), "Time;a [°];b;c\n12:00:00,5;1,5e0;2;3\n", encoding);
        AssertSame($"convert r.csv --phases 3 {options}");
    }

    [TheoryWith("Linux", "clang")]
    [InlineData("ASCII")]
    [InlineData("BINARY")]
    [InlineData("BINARY32")]
    [InlineData("FLOAT32")]
    public void COMTRADE_is_read_the_same(string form)
    {
        var (configuration, data) = ComtradeTests.Record(2013, form, "1\n1000,3");
        scratch.Write("r.cfg", configuration);
        File.WriteAllBytes(Path.Combine(scratch.Folder, "r.dat"), data);
        File.WriteAllBytes(Path.Combine(scratch.Folder, "r.cff"), ComtradeTests.Combined(configuration, data));
        Assert.All(["r.cfg", "r.cff"], file => AssertSame($"convert {file} --phases 3 --columns IA,IB,IC"));
    }

    [TheoryWith("Linux", "clang", "scipy")]
    [InlineData("v4.mat", "", 0)]
    [InlineData("v5.mat", "", 0)]
    [InlineData("packed.mat", "--columns run.ia,ib,IC", 0)]
    [InlineData("dymola.mat", "--columns m.i[1],m.i[2],m.i[3]", 0)]
    [InlineData("v73-nested.mat", "--columns rec.Y(1).Data,rec.Y(2).Data,rec.Y(3).Data", 0)]
    [InlineData("long-v73.mat", "--columns across", 0)]
    [InlineData("book.xlsx", "--sheet run", 0)]
    [InlineData("clock.xlsx", "", 0)]
    [InlineData("error.xlsx", "", 0)]
    [InlineData("merged.xlsx", "", 1)]
    [InlineData("linked.mat", "", 1)]
    [InlineData("external.mat", "", 1)]
    [InlineData("virtual.mat", "", 1)]
    [InlineData("chunk-swells.mat", "", 1)]
    public void MAT_files_and_workbooks_are_read_or_refused_the_same(string name, string options, int code) =>
        AssertSame($"convert {saved[name]} --phases 3 {options}", code);

    [FactWith("Linux", "clang", "scipy")]
    public void MAT_7_3_is_read_in_every_type_of_number() => Assert.All(
        SavedByOthersTests.NumberTypes, type => AssertSame($"convert {saved["types-v73.mat"]} --phases 3 --columns {type}"));

    private void AssertSame(string command, int code = 0)
    {
        var usual = Run(command, "dotnet", Scratch.Tool);
        Assert.True(usual.Code == code, usual.Output);
        Assert.Equal(usual, Run(command, packages.NativeTool));
    }

    /// <summary>A picture or a test bench goes to the file "second.svg".</summary>
    private (int Code, string Output, string Second) Run(string command, params string[] program)
    {
        var second = scratch.Write("second.svg", "");
        var (code, output) = scratch.Attempt([.. program, .. command.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        return (code, output, File.ReadAllText(second));
    }
}
