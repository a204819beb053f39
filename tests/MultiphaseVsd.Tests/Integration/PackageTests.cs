using System.IO.Compression;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace MultiphaseVsd.Tests.Integration;

public class PackageTests(Packages packages) : IClassFixture<Packages>
{
    private const string Net10 =
        "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable>";

    /// <summary>C# 7.3. At θ = 90°, D is Beta and Q is minus Alpha: a known row of nine phases, by each kind of call.</summary>
    private const string Consumer = """
        using System;
        using System.Linq;
        using MultiphaseVsd;

        /// <summary>A winding.</summary>
        [VsdTransform(Phases = 9, Asymmetric = true), VsdOpenPhase]
        public static partial class NinePhase { }

        [VsdTransform(Phases = 64, Precision = VsdPrecision.Double)]
        static partial class Large { }

        static class Program
        {
            static void Main()
            {
                var currents = Enumerable.Repeat(new NinePhase.Abc(1, 2, 3, 4, 5, 6, 7, 8, 9), 37).ToArray();
                var theta = Enumerable.Repeat((float)Math.PI / 2, 37).ToArray();
                var structs = new NinePhase.Dq[37];
                NinePhase.ToDq(currents, theta, structs);
                var rows = Enumerable.Range(0, 9 * 37).Select(index => index / 37 + 1f).ToArray();
                NinePhase.Planar.AbcToDq(rows, theta, rows);
                var large = Large.ToAlphaBeta(new Large.Abc { P1 = 32 });
                Console.Write(FormattableString.Invariant($"{NinePhase.ToDq(currents[0], theta[0]).D:F4} {structs[17].Q:F4} {rows[5]:F4} {large.Alpha}"));
            }
        }
        """;

    private const string Expected = "-0.8490 0.7124 -0.8490 1";

    private Scratch Scratch => packages.Scratch;

    [Fact]
    public void The_package_has_its_readme_documentation_symbols_and_notices()
    {
        using var package = OpenPackage();
        HashSet<string> wanted =
        [
            "README.md", "THIRD-PARTY-NOTICES.md", "docs/diagnostics.md", "analyzers/dotnet/cs/MathNet.Numerics.dll",
            "lib/net10.0/MultiphaseVsd.xml", "lib/net10.0/MultiphaseVsd.pdb", "lib/netstandard2.0/MultiphaseVsd.dll",
        ];
        Assert.Superset(wanted, package.Entries.Select(entry => entry.FullName).ToHashSet());
    }

    [Fact]
    public void A_program_runs_from_the_package_on_every_instruction_set()
    {
        var program = Publish(packages.Project("packaged", Net10, Consumer));
        foreach (var setting in new[] { "DOTNET_EnableAVX512=1", "DOTNET_EnableAVX512=0", "DOTNET_EnableAVX=0", "DOTNET_EnableHWIntrinsic=0" })
        {
            Assert.Equal(Expected, Scratch.Run(setting, "dotnet", program + ".dll"));
        }
    }

    [Fact]
    public void A_program_runs_from_project_references() =>
        Assert.Equal(Expected, Scratch.Run("dotnet", Publish(FromClone("referenced")) + ".dll"));

    [FactWith("clang")]
    public void A_program_runs_as_native_code() =>
        Assert.Equal(Expected, Scratch.Run(Publish(FromClone("native"), "-p:PublishAot=true", "--use-current-runtime")));

    [Fact]
    public void Old_frameworks_compile_it_as_C_sharp_7_3()
    {
        var project = packages.Project(
            "old", "<TargetFrameworks>net472;netstandard2.0</TargetFrameworks><LangVersion>7.3</LangVersion>", Consumer);
        Assert.Contains(" 0 Warning(s)", Scratch.Run("DOTNET_CLI_UI_LANGUAGE=en", "dotnet", "build", project));
    }

    [Theory]
    [InlineData("9a", VsdPrecision.Single)]
    [InlineData("6", VsdPrecision.Double)]
    [InlineData("61", VsdPrecision.Single)]
    public void The_plain_path_of_netstandard_is_exact(string winding, VsdPrecision precision)
    {
        using var package = OpenPackage();
        using var image = new MemoryStream();
        package.GetEntry("lib/netstandard2.0/MultiphaseVsd.dll")!.Open().CopyTo(image);
        var context = new AssemblyLoadContext("netstandard");
        context.LoadFromStream(new MemoryStream(image.ToArray()));

        var compiler = new Compiler { Symbols = [], References = [MetadataReference.CreateFromImage(image.ToArray())] };
        var subject = new Subject(Spec.Parse(winding) with { Precision = precision }, compiler, context);
        Accuracy.AssertAll(subject);
        Assert.Same(
            context, AssemblyLoadContext.GetLoadContext(subject.Kernel("Abc", "Dq").GetType().GetInterfaces().Single().Assembly));
    }

    [Fact]
    public void The_installed_tool_runs_every_command()
    {
        Scratch.Run("dotnet", "tool", "install", "MultiphaseVsd.Tool", "--tool-path", "tools", "--source", packages.Feed);
        var vsd = Path.Combine(Scratch.Folder, "tools", "vsd");
        Assert.Equal("1.0.0", Scratch.Run(vsd, "--version").Trim());
        foreach (var command in new[] { "matrix", "describe", "c --name m", "csharp --name M" })
        {
            var arguments = $"{command} --phases 9 --asymmetric".Split(' ');
            Assert.Equal(Vsd.Output(arguments), Scratch.Run(["LC_ALL=sv_SE.UTF-8", vsd, .. arguments]));
        }
    }

    private ZipArchive OpenPackage() => ZipFile.OpenRead(Path.Combine(packages.Feed, "MultiphaseVsd.1.0.0.nupkg"));

    private string FromClone(string name) => packages.Project(name, Net10, Consumer, """
        <ProjectReference Include="../clone/runtime/MultiphaseVsd/MultiphaseVsd.csproj" />
        <ProjectReference Include="../clone/generator/MultiphaseVsd.Generator/MultiphaseVsd.Generator.csproj"
                          OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
        """);

    /// <summary>Publishes with no warning and nothing of the compiler's in the output, and returns the program's path.</summary>
    private string Publish(string project, params string[] options)
    {
        var output = Path.Combine(Path.GetDirectoryName(project)!, "out");
        Assert.DoesNotContain(
            "warning", Scratch.Run(["dotnet", "publish", project, "-o", output, .. options]), StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain(
            Directory.GetFiles(output).Select(Path.GetFileName),
            file => file!.Split('.').Intersect(["MathNet", "Core", "Generator"]).Any());
        return Path.Combine(output, Path.GetFileNameWithoutExtension(project));
    }
}
