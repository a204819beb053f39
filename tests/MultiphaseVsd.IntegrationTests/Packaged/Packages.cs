using System.IO.Compression;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>Packs a copy of the checkout once, and writes projects beside it that use it as a user would.</summary>
public sealed class Packages : IDisposable
{
    public const string Net10 =
        "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable>";

    public static readonly string FromPackage = $"""<PackageReference Include="MultiphaseVsd" Version="{Known.Version}" />""";

    public const string FromClone = """
        <ProjectReference Include="../clone/runtime/MultiphaseVsd/MultiphaseVsd.csproj" />
        <ProjectReference Include="../clone/generator/MultiphaseVsd.Generator/MultiphaseVsd.Generator.csproj"
                          OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
        """;

    private static readonly string[] NotCopied = ["bin", "obj", "artifacts", ".git", "tests", "samples"];

    public Packages()
    {
        Copy(new(Scratch.Checkout), Path.Combine(Scratch.Folder, "clone"));
        Pack("runtime/MultiphaseVsd", Feed);
        Pack("generator/MultiphaseVsd.Tool", Feed);
    }

    public Scratch Scratch { get; } = new();

    public string Feed => Path.Combine(Scratch.Folder, "clone/artifacts/packages");

    /// <summary>The command's build for Windows.</summary>
    public string WindowsTool => field ??= PublishForWindows();

    /// <summary>The command as one native file.</summary>
    public string NativeTool => field ??= PublishNative();

    /// <summary>A Windows to run in.</summary>
    public string WinePrefix => field ??= StartWine();

    /// <summary>The text of a source file that is compiled outside this project.</summary>
    public static string Program(string file) =>
        File.ReadAllText(Path.Combine(Scratch.Checkout, "tests/MultiphaseVsd.IntegrationTests/Packaged/Programs", file));

    public void Pack(string project, string feed, params string[] options) =>
        Scratch.Run(["dotnet", "pack", $"clone/{project}", "-o", feed, .. options]);

    public ZipArchive Open(string package = "MultiphaseVsd") =>
        ZipFile.OpenRead(Path.Combine(Feed, $"{package}.{Known.Version}.nupkg"));

    /// <summary>Our package goes to a folder of its own, so that no earlier build of the same version stands in for it.</summary>
    public string Project(string name, string properties, string source, string? references = null)
    {
        Scratch.Write($"{name}/Program.cs", source);
        return Scratch.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                {properties}
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <GenerateDocumentationFile>true</GenerateDocumentationFile>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{Scratch.Folder}/packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>{references ?? FromPackage}</ItemGroup>
            </Project>
            """);
    }

    /// <summary>Publishes with no warning and nothing of the compiler's in the output, and returns the program's path.</summary>
    public string Publish(string project, params string[] options)
    {
        var output = Path.Combine(Path.GetDirectoryName(project)!, "out");
        var log = Scratch.Run(["dotnet", "publish", project, "-o", output, .. options]);
        Assert.DoesNotContain("warning", log, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain(Directory.GetFiles(output).Select(Path.GetFileName), IsTheCompilers);
        return Path.Combine(output, Path.GetFileNameWithoutExtension(project));
    }

    public void Dispose() => Scratch.Dispose();

    private static bool IsTheCompilers(string? file) =>
        file!.Contains("MathNet") || file.Contains("MultiphaseVsd.Core") || file.Contains("MultiphaseVsd.Generator");

    private string PublishNative()
    {
        var log = Scratch.Run(
            "dotnet", "publish", "clone/generator/MultiphaseVsd.Tool", "--use-current-runtime", "-p:PublishAot=true",
            "-o", "vsd");
        Assert.DoesNotContain("warning", log, StringComparison.OrdinalIgnoreCase);
        return Assert.Single(Directory.GetFileSystemEntries(Path.Combine(Scratch.Folder, "vsd")));
    }

    private string PublishForWindows()
    {
        Scratch.Run(
            "dotnet", "publish", "clone/generator/MultiphaseVsd.Tool", "-r", "win-x64", "--self-contained", "-o", "windows");
        return Path.Combine(Scratch.Folder, "windows/MultiphaseVsd.Tool.exe");
    }

    /// <summary>Wine's services would hold our pipes open, and it would offer to download Mono and Gecko.</summary>
    private string StartWine()
    {
        var prefix = Path.Combine(Scratch.Folder, "wine");
        Scratch.Run(
            $"WINEPREFIX={prefix}", "WINEDLLOVERRIDES=mscoree=;mshtml=",
            "sh", "-c", "wineboot -i >/dev/null 2>&1; wineserver -w");
        return prefix;
    }

    private static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        Array.ForEach(from.GetFiles(), file => file.CopyTo(Path.Combine(to, file.Name)));
        foreach (var folder in from.GetDirectories().Where(folder => !NotCopied.Contains(folder.Name)))
        {
            Copy(folder, Path.Combine(to, folder.Name));
        }
    }
}

/// <summary>The tests that share the packages and the clone, and so run one at a time.</summary>
[CollectionDefinition(nameof(Packages))]
public sealed class UsersOfPackages : ICollectionFixture<Packages>;
