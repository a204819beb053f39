namespace MultiphaseVsd.Tests.Integration;

/// <summary>Packs a copy of the checkout once, and writes projects beside it that use it as a user would.</summary>
public sealed class Packages : IDisposable
{
    private static readonly string[] NotCopied = ["bin", "obj", "artifacts", ".git", "tests", "samples"];

    public Packages()
    {
        Copy(new(Scratch.Checkout), Path.Combine(Scratch.Folder, "clone"));
        Scratch.Run("dotnet", "pack", "clone/runtime/MultiphaseVsd", "-o", Feed);
        Scratch.Run("dotnet", "pack", "clone/generator/MultiphaseVsd.Tool", "-o", Feed);
    }

    public Scratch Scratch { get; } = new();

    public string Feed => Path.Combine(Scratch.Folder, "feed");

    /// <summary>Our package goes to a folder of its own, so that no earlier build of the same version stands in for it.</summary>
    public string Project(string name, string properties, string source, string references =
        """<PackageReference Include="MultiphaseVsd" Version="1.0.0" />""")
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
              <ItemGroup>{references}</ItemGroup>
            </Project>
            """);
    }

    public void Dispose() => Scratch.Dispose();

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
