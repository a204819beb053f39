using System.Text.Json;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>Follows the page on snapshots, and plants the changes that its recipes must find.</summary>
[Collection(nameof(Packages))]
public class SnapshotRecipeTests(Packages packages)
{
    private const string Page = "snapshots.md";
    private const string Winding = "Phases = 6, Asymmetric = true";

    private static readonly string Example = Guide.Blocks(Page, "csharp").Single();

    private Scratch Scratch => packages.Scratch;

    [FactWith("git", "sh")]
    public void The_kept_files_show_a_change_a_new_file_and_a_stale_one_in_any_target()
    {
        static string Source(string attributes = ", VsdModulation", string other = "Phases = 3") => $$"""
            using MultiphaseVsd;
            [VsdTransform(Phases = 5){{attributes}}] static partial class A { }
            #if NET
            [VsdTransform(Phases = 3)]
            #else
            [VsdTransform({{other}})]
            #endif
            static partial class B { }
            """;
        (int Code, string Output) Check(string source)
        {
            Scratch.Write("kept/Program.cs", source);
            return Scratch.Attempt("sh", Scratch.Write("check.sh", $"cd kept\n{Guide.Blocks(Page, "sh")[0]}"));
        }

        void AssertFound(string source, string change)
        {
            var (code, output) = Check(source);
            Assert.Equal(1, code);
            Assert.Matches(change, output);
            Scratch.Run("git", "-C", "kept", "reset", "--hard");
        }

        var project = packages.Project("kept", "<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>", Source());
        File.WriteAllText(project, File.ReadAllText(project).Replace("</Project>", Guide.Blocks(Page, "xml")[0] + "</Project>"));
        Scratch.Run("git", "init", "kept");
        Scratch.Shell("cd kept; dotnet build; git add Generated; git -c user.name=a -c user.email=a@b commit -m kept");

        var unchanged = Check(Source());
        Assert.True(unchanged.Code == 0, unchanged.Output);
        AssertFound(Source(", VsdModulation, VsdOpenPhase"), @"4-Faults.g.cs\nnew file");
        AssertFound(Source(""), @"5-Modulation.g.cs\ndeleted file");
        AssertFound(Source(other: "Phases = 3, Scaling = VsdScaling.Power"), @"--- a/Generated/netstandard2.0/.*/B\.");
    }

    [Fact]
    public void The_test_of_the_convention_fails_is_accepted_and_then_finds_a_change()
    {
        var versions = File.ReadAllText(Path.Combine(Scratch.Checkout, "Directory.Packages.props")).Split('\n')
            .Where(line => line.Contains("xunit", StringComparison.OrdinalIgnoreCase) || line.Contains("Test.Sdk"))
            .Select(line => line.Replace("PackageVersion", "PackageReference"));
        var project = packages.Project(
            "pinned",
            "<TargetFramework>net10.0</TargetFramework><NoWarn>CS1591</NoWarn>",
            Example,
            Packages.FromPackage + string.Concat(versions));
        int Test() => Scratch.Attempt("DiffEngine_Disabled=true", "dotnet", "test", project).Code;

        Assert.Equal(1, Test());
        var received = Directory.GetFiles(Path.GetDirectoryName(project)!, "*.received.txt").Single();
        File.Move(received, received.Replace("received", "verified"), overwrite: true);
        Assert.Equal(0, Test());
        Scratch.Write("pinned/Program.cs", Example.Replace(Winding, Winding + ", FrameSpeeds = [5]"));
        Assert.Equal(1, Test());
        Assert.True(File.Exists(received));
    }

    [Fact]
    public void Each_convention_has_a_snapshot_of_its_own()
    {
        string[] changes =
        [
            "FrameSpeeds = [1]", "FrameSpeeds = [5]", "FrameSpeeds = [-3]", "FrameSpeeds = [1, 4]", "FrameSpeeds = [1, 0, 44]",
            "Alignment = VsdAlignment.QAxis", "Scaling = VsdScaling.Power", "Harmonics = [1, -5]", "SetShiftDegrees = 30.01",
            "PhaseDegrees = [0, 240, 120, 30, 150, 270]", "Planes = VsdPlanes.CommonDifferential",
            """PhaseNames = ["U1", "V1", "W1", "U2", "V2", "W2"]""", """ComponentNames = ["A", "B", "X", "Y", "Z1", "Z2"]""",
        ];
        Assert.Distinct(changes.Select(change => Snapshot(Example.Replace(Winding, $"{Winding}, {change}"))));
    }

    /// <summary>What the example hands to Verify.</summary>
    private static string Snapshot(string example)
    {
        const string Doubles = """
            namespace Xunit { class FactAttribute : System.Attribute; }
            namespace VerifyXunit
            {
                static class Verifier
                {
                    public static System.Threading.Tasks.Task Verify(object value) =>
                        System.Threading.Tasks.Task.FromResult(value);
                }
            }
            """;
        var tests = new Compiler { Prelude = "" }.Run(example, Doubles).Load().GetType("StatorTests")!;
        var result = (Task<object>)tests.GetMethods()[0].Invoke(Activator.CreateInstance(tests), null)!;
        return JsonSerializer.Serialize(result.Result);
    }
}
