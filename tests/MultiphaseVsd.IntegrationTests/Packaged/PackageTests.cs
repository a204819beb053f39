using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.CodeAnalysis;

namespace MultiphaseVsd.Tests.Packaged;

[Collection(nameof(Packages))]
public class PackageTests(Packages packages)
{
    /// <summary>C# 7.3. At θ = 90°, D is Beta and Q is minus Alpha: a known row of nine phases, by each kind of call.</summary>
    private const string Consumer = """
        using System;
        using System.Linq;
        using MultiphaseVsd;

        /// <summary>A winding.</summary>
        [VsdTransform(Phases = 9, Asymmetric = true), VsdOpenPhase]
        public static partial class NinePhase
        {
            // The SDK's analyzers look at a struct once the user has a part of it.
            public partial struct Dq { }
        }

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
                var one = NinePhase.ToDq(currents[0], theta[0]);
                Console.Write(FormattableString.Invariant($"{one.D:F4} {structs[17].Q:F4} {rows[5]:F4} {large.Alpha}"));
            }
        }
        """;

    private const string Expected = "-0.8490 0.7124 -0.8490 1";

    private Scratch Scratch => packages.Scratch;

    [Fact]
    public void The_package_has_its_readme_documentation_symbols_and_notices()
    {
        using var package = packages.Open();
        HashSet<string> wanted =
        [
            "README.md", "THIRD-PARTY-NOTICES.md", "docs/diagnostics.md", "analyzers/dotnet/cs/MultiphaseVsd.MathNet.dll",
            "lib/net8.0/MultiphaseVsd.dll",
            "lib/net10.0/MultiphaseVsd.xml", "lib/net10.0/MultiphaseVsd.pdb", "lib/netstandard2.0/MultiphaseVsd.dll",
        ];
        Assert.Superset(wanted, package.Entries.Select(entry => entry.FullName).ToHashSet());
    }

    [Theory]
    [InlineData("MultiphaseVsd")]
    [InlineData("MultiphaseVsd.Tool")]
    public void No_file_tells_where_it_was_built(string name)
    {
        using var package = packages.Open(name);
        var folder = Path.Combine(Scratch.Folder, "opened", name);
        package.ExtractToDirectory(folder);
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        Assert.All(files, file => Assert.DoesNotContain(Scratch.Folder, File.ReadAllText(file), StringComparison.Ordinal));

        var ours = Directory.GetFiles(folder, "MultiphaseVsd*.dll", SearchOption.AllDirectories);
        Assert.All(
            ours.Where(file => !file.Contains("MathNet")).SelectMany(Assemblies.SourcesOf),
            source => Assert.StartsWith("/_/", source));
    }

    [Fact]
    public void A_program_runs_from_the_package_on_every_instruction_set()
    {
        var program = packages.Publish(packages.Project("packaged", Packages.Net10, Consumer));
        foreach (var setting in new[] { "AVX512=1", "AVX512=0", "AVX=0", "HWIntrinsic=0" })
        {
            Assert.Equal(Expected, Scratch.Run("DOTNET_Enable" + setting, "dotnet", program + ".dll"));
        }
    }

    [Fact]
    public void A_program_runs_from_project_references() =>
        Assert.Equal(Expected, Scratch.Run("dotnet", packages.Publish(FromClone("referenced")) + ".dll"));

    [FactWith("clang", "objcopy")]
    public void A_program_runs_as_native_code() =>
        Assert.Equal(Expected, Scratch.Run(packages.Publish(FromClone("native"), "-p:PublishAot=true", "--use-current-runtime")));

    /// <summary>Reflection is off in a file-based app, so its JSON must come from the generator of System.Text.Json.</summary>
    [Fact]
    public void A_file_based_app_serialises_the_structs_of_a_library()
    {
        var (library, app) = Guide.Blocks("json.md", "cs") is [var first, var second] ? (first, second) : default;
        packages.Project("Windings", "<TargetFramework>net10.0</TargetFramework><NoWarn>CS1591</NoWarn>", library);
        Scratch.Write("app.cs", app);
        var output = Scratch.Run(
            $"RestoreAdditionalProjectSources={packages.Feed}",
            $"RestorePackagesPath={Scratch.Folder}/packages",
            "NuGetAudit=false",
            "dotnet", "run", "app.cs");
        Assert.Equal("""{"D":1,"Q":2,"Zero":0}""", output.Trim());
    }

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
    [InlineData("47", VsdPrecision.Single)]
    public void The_plain_path_of_netstandard_is_exact(string winding, VsdPrecision precision)
    {
        var (context, compiler) = Netstandard();
        var subject = new Subject(Spec.Parse(winding) with { Precision = precision }, compiler, context);
        Accuracy.AssertAll(subject);
        Assert.Same(
            context,
            AssemblyLoadContext.GetLoadContext(
                subject.Kernel("Abc", "Dq", Layout.Planar).GetType().GetInterfaces().Single().Assembly));
    }

    [Theory]
    [InlineData("MultiphaseVsd.Rotation")]
    [InlineData("MultiphaseVsd.RotationD")]
    public void A_rotation_of_netstandard_survives_JSON(string name)
    {
        const string Json = """{"Cos":0.6,"Sin":-0.8}""";
        var type = Netstandard().Context.Assemblies.Single().GetType(name)!;
        Assert.Equal(Json, JsonSerializer.Serialize(JsonSerializer.Deserialize(Json, type)));
    }

    [Fact]
    public void A_library_that_initialises_a_rotation_of_netstandard_runs_on_the_newest_build()
    {
        var library = Netstandard().Compiler.Run("class L { public static object Make() => new Rotation { Cos = 3, Sin = 4 }; }");
        Assert.Equal(new Rotation(3, 4), library.Load().GetType("L")!.GetMethod("Make")!.Invoke(null, null));
    }

    /// <summary>A plug-in has no say in its host's redirects, and .NET Framework loads only the very version asked for.</summary>
    [Fact]
    public void A_NET_Framework_library_needs_no_binding_redirect()
    {
        var plugin = packages.Publish(packages.Project("plugin", "<TargetFramework>net472</TargetFramework>", Consumer));
        var deployed = Directory.GetFiles(Path.GetDirectoryName(plugin)!, "*.dll");
        var versions = deployed.Select(AssemblyName.GetAssemblyName).ToDictionary(name => name.Name!, name => name.Version);
        var mismatches =
            from file in deployed
            from wanted in Assemblies.ReferencesOf(file)
            where versions.TryGetValue(wanted.Name!, out var version) && version != wanted.Version
            select $"{Path.GetFileName(file)} wants {wanted.Name} {wanted.Version}, not {versions[wanted.Name!]}";
        Assert.Contains("System.Memory", versions);
        Assert.Empty(mismatches);
    }

    [Fact]
    public void A_clone_can_be_given_a_strong_name()
    {
        using var key = new RSACryptoServiceProvider(2048);
        var keyFile = Path.Combine(Scratch.Folder, "key.snk");
        File.WriteAllBytes(keyFile, key.ExportCspBlob(includePrivateParameters: true));
        packages.Pack("runtime/MultiphaseVsd", packages.Feed, $"-p:StrongNameKey={keyFile}", "-p:Version=9.0.1");

        // For .NET Framework, the compiler warns of each reference that has no strong name.
        var project = packages.Project(
            "signed",
            $"""
                <TargetFramework>net472</TargetFramework>
                <SignAssembly>true</SignAssembly>
                <AssemblyOriginatorKeyFile>{keyFile}</AssemblyOriginatorKeyFile>
                """,
            Consumer,
            """<PackageReference Include="MultiphaseVsd" Version="9.0.1" />""");
        var library = Path.Combine(Path.GetDirectoryName(packages.Publish(project))!, "MultiphaseVsd.dll");
        Assert.NotEmpty(AssemblyName.GetAssemblyName(library).GetPublicKeyToken()!);
    }

    [Fact]
    public void The_installed_tool_runs_every_command()
    {
        Scratch.Run("dotnet", "tool", "install", "MultiphaseVsd.Tool", "--tool-path", "tools", "--source", packages.Feed);
        var vsd = Path.Combine(Scratch.Folder, "tools", "vsd");
        Assert.Equal(Known.Version, Scratch.Run(vsd, "--version").Trim());
        foreach (var command in new[] { "matrix", "describe", "c --name m", "csharp --name M", "python", "matlab --name m" })
        {
            var arguments = $"{command} --phases 9 --asymmetric".Split(' ');
            Assert.Equal(Vsd.Output(arguments), Scratch.Run(["LC_ALL=sv_SE.UTF-8", vsd, .. arguments]));
        }
    }

    private string FromClone(string name) => packages.Project(name, Packages.Net10, Consumer, Packages.FromClone);

    /// <summary>Loads the netstandard2.0 build beside the one that the tests use, with a compiler that refers to it.</summary>
    private (AssemblyLoadContext Context, Compiler Compiler) Netstandard()
    {
        using var package = packages.Open();
        using var image = new MemoryStream();
        package.GetEntry("lib/netstandard2.0/MultiphaseVsd.dll")!.Open().CopyTo(image);
        var context = new AssemblyLoadContext("netstandard");
        context.LoadFromStream(new MemoryStream(image.ToArray()));
        return (context, new() { Symbols = [], References = [MetadataReference.CreateFromImage(image.ToArray())] });
    }
}
