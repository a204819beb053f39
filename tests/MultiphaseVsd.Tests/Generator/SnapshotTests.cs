using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;

namespace MultiphaseVsd.Tests.Generator;

/// <summary>Nine asymmetric phases show all that a user calls. Each other snapshot holds one option, or one form.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task Nine_phases() =>
        Snapshot("[VsdTransform(Phases = 9, Asymmetric = true)] static partial class NinePhase;", only: "[^6]-");

    [Fact]
    public Task Frame_speeds() => Snapshot(
        """
        [VsdTransform(Phases = 4, Asymmetric = true, Alignment = VsdAlignment.QAxis, FrameSpeeds = [1, -3])]
        static partial class Turning;
        """,
        only: "Matrices");

    [Fact]
    public Task Double_precision() => Snapshot(
        "[VsdTransform(Phases = 3, Precision = VsdPrecision.Double)] static partial class Precise;", only: "Kernels");

    [Fact]
    public Task Open_phase() => Snapshot(
        "namespace Plant; partial record struct Drive<T> { [VsdTransform(Phases = 5), VsdOpenPhase] partial class Stator; }",
        only: "Faults");

    [Fact]
    public Task Modulation() => Snapshot(
        "[VsdTransform(Phases = 6, Asymmetric = true), VsdModulation(Neutral = VsdNeutral.PerSet)] static partial class Legs;",
        only: "Modulation");

    [Fact]
    public Task Sharing() => Snapshot("[VsdTransform(Phases = 5), VsdSharing] static partial class Five;", only: "Sharing");

    [Fact]
    public Task Interfaces() =>
        Snapshot("[VsdTransform(Phases = 3), VsdModulation] static partial class Any;", only: "Interfaces");

    /// <summary>Each shows one form on the smallest winding, with the one threshold moved that keeps it from there.</summary>
    [Theory]
    [InlineData("columns", "Dq ToDq\\(in Abc value, Vsd::Rotation")]
    [InlineData("first_plane", "Abc ToAbc\\(in Dq value, Vsd::Rotation")]
    [InlineData("quads", "float Modulate\\(\\n")]
    [InlineData("wide_structs", "void WideStructs")]
    [InlineData("tiles", "void Structs<")]
    [InlineData("tables", "class Forward")]
    [InlineData("dense", "class DenseForward")]
    public Task Form(string form, string header)
    {
        var tuning = form switch
        {
            "first_plane" => new Tuning { FewestPhasesForFirstPlane = 5 },
            "quads" => new Tuning { FewestPhasesForQuads = 5 },
            "tiles" => new Tuning { LocalsPerTransposedField = 1000 },
            "tables" or "dense" => new Tuning { MostOperations = 0 },
            _ => new Tuning(),
        };
        var text = new ClassCode(Forms.DriveOf(new(5)), LanguageLevel.CSharp11, tuning).PrintWhole(Forms.Host);
        var member = Regex.Match(text, $@"(?ms)^( {{8,}})\w[^\n]* {header}.*?^\1}}$");
        Assert.True(member.Success);
        return Verify(member.Value, extension: "cs").UseDirectory("Snapshots").UseTextForParameters(form);
    }

    [Fact]
    public void The_version_stands_once_in_each_file_except_the_one_to_snapshot() => Assert.Equal(
        [0, 1, 1, 1, 1, 1, 1, 1, 1],
        Compiler.Default.Run("[VsdTransform(Phases = 5), VsdOpenPhase, VsdModulation, VsdSharing] partial class W;").Texts
            .Select(text => Regex.Count(text, Regex.Escape(Known.Version))));

    [Fact]
    public void Only_the_kernels_are_tuned_and_the_matrices_fit_on_a_page()
    {
        var files = Compiler.Default.Run("[VsdTransform(Phases = 9), VsdOpenPhase, VsdModulation, VsdSharing] partial class W;")
            .Clean().Driver.GetRunResult().GeneratedTrees;
        var tuned = files.Where(file => Regex.IsMatch(file.ToString(), "Intrinsics|Unsafe|MultiplyAdd"));
        Assert.EndsWith("-Kernels.g.cs", Assert.Single(tuned).FilePath);
        Assert.InRange(files[0].GetText().Lines.Count, 1, 80);
    }

    [Fact]
    public void None_is_too_long_to_review() => Assert.All(
        Directory.GetFiles(Path.Combine(Scratch.Checkout, "tests/MultiphaseVsd.Tests/Generator/Snapshots")),
        file => Assert.InRange(File.ReadLines(file).Count(), 1, 800));

    private static Task Snapshot(string source, string only) => Verify(Compiler.Default.Run(source).Clean().Driver)
        .UseDirectory("Snapshots")
        .ScrubLinesWithReplace(line => line.Replace(Known.Version, "{version}"))
        .IgnoreGeneratedResult(file => !Regex.IsMatch(file.HintName, only));
}
