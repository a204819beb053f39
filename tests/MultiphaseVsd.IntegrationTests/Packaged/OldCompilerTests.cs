using System.IO.Compression;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>The oldest compiler that loads the generator, and the oldest whose own search for attributes it trusts.</summary>
[Collection(nameof(Packages))]
public class OldCompilerTests(Packages packages)
{
    [Theory]
    [InlineData("4.3.1", "4.3")]
    [InlineData("4.8.0", "4.8")]
    public void A_driver_that_is_reused_over_edits_gives_what_a_fresh_one_does(string package, string version)
    {
        var opened = Path.Combine(packages.Scratch.Folder, "for-" + version);
        using (var archive = packages.Open())
        {
            archive.ExtractToDirectory(opened);
        }

        var editor = packages.Publish(packages.Project(
            "editor" + version,
            "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>",
            Packages.Program("Editor.cs"),
            $"""<PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="{package}" />"""));
        Assert.Equal(
            $"0 of 60 runs differ on Roslyn {version}\n",
            packages.Scratch.Run(
                "dotnet", editor + ".dll", opened + "/analyzers/dotnet/cs", opened + "/lib/net10.0/MultiphaseVsd.dll", "60"));
    }
}
