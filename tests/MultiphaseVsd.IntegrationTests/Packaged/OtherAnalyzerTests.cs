using System.IO.Compression;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MultiphaseVsd.Tests.Packaged;

/// <summary>Of two analyzer files with one name, the SDK keeps the higher version. Ours must not enter that contest.</summary>
[Collection(nameof(Packages))]
public class OtherAnalyzerTests(Packages packages)
{
    /// <summary>MathNet inverts the matrix. Its first entry is 2·2/3, so that of the inverse is 3/4.</summary>
    private const string Consumer = """
        System.Console.Write($"{Other.MathNet} {(int)(100 * Given.InverseMatrix[0])}");

        [MultiphaseVsd.VsdTransform(Phases = 3, Matrix = [2, 0, 0, 0, 1, 0, 0, 0, 1])]
        static partial class Given;
        """;

    /// <summary>Ours is version 5.</summary>
    [Theory]
    [InlineData("package", 4)]
    [InlineData("package", 6)]
    [InlineData("clone", 5)]
    public void Each_generator_keeps_its_own_MathNet(string origin, int otherVersion)
    {
        PackOtherGenerator(otherVersion);
        var ours = origin == "package" ? Packages.FromPackage : Packages.FromClone;
        var theirs = $"""<PackageReference Include="Another.Generator" Version="{otherVersion}.0.0" />""";
        var project = packages.Project($"beside{otherVersion}", Packages.Net10, Consumer, theirs + ours);
        Assert.Equal("theirs 75", packages.Scratch.Run("dotnet", packages.Publish(project) + ".dll"));
    }

    /// <summary>An assembly with a name of ours has static state of its own, whichever compiler loads it.</summary>
    [Fact]
    public void Nothing_that_the_compiler_loads_names_the_public_MathNet()
    {
        using var package = packages.Open();
        var folder = Path.Combine(packages.Scratch.Folder, "unpacked");
        package.ExtractToDirectory(folder);
        var files = Directory.GetFiles(Path.Combine(folder, "analyzers/dotnet/cs"));
        Assert.NotEmpty(files);
        Assert.All(files, file =>
        {
            Assert.StartsWith("MultiphaseVsd.", Path.GetFileName(file));
            Assert.Equal(Path.GetFileNameWithoutExtension(file), AssemblyName.GetAssemblyName(file).Name);
            Assert.DoesNotContain("MathNet.Numerics", Assemblies.ReferencesOf(file).Select(reference => reference.Name));
        });
    }

    private static byte[] Compile(string name, string source, params MetadataReference[] references)
    {
        var input = Compiler.Default.Run("").Input.RemoveAllSyntaxTrees().WithAssemblyName(name);
        using var image = new MemoryStream();
        var result = input.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source)).AddReferences(references).Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    private void PackOtherGenerator(int version)
    {
        var mathNet = Compile("MathNet.Numerics", $$"""
            [assembly: System.Reflection.AssemblyVersion("{{version}}.0.0.0")]
            namespace MathNet.Numerics { public static class Control { public static string Owner() => "theirs"; } }
            """);
        var generator = Compile(
            "Another.Generator",
            Packages.Program("OtherGenerator.cs"),
            MetadataReference.CreateFromImage(mathNet),
            MetadataReference.CreateFromFile(typeof(Compilation).Assembly.Location));
        var manifest = $"""
            <package><metadata>
              <id>Another.Generator</id><version>{version}.0.0</version><authors>Others</authors><description>None</description>
            </metadata></package>
            """;

        var path = Path.Combine(packages.Feed, $"Another.Generator.{version}.0.0.nupkg");
        using var package = ZipFile.Open(path, ZipArchiveMode.Create);
        Add("Another.Generator.nuspec", Encoding.UTF8.GetBytes(manifest));
        Add("analyzers/dotnet/cs/Another.Generator.dll", generator);
        Add("analyzers/dotnet/cs/MathNet.Numerics.dll", mathNet);

        void Add(string name, byte[] content)
        {
            using var entry = package.CreateEntry(name).Open();
            entry.Write(content);
        }
    }
}
