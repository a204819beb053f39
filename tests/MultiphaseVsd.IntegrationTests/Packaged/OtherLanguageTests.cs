namespace MultiphaseVsd.Tests.Packaged;

/// <summary>F# and Visual Basic call a C# library, as the page on installing shows.</summary>
[Collection(nameof(Packages))]
public class OtherLanguageTests(Packages packages)
{
    private const string Library = """
        namespace Windings;

        /// <summary>Nine phases.</summary>
        [MultiphaseVsd.VsdTransform(Phases = 9, Asymmetric = true)]
        public static partial class NinePhase;
        """;

    [Theory]
    [InlineData("fsharp", "fs", """<Compile Include="Program.fs" />""")]
    [InlineData("vb", "vb", "")]
    public void The_page_s_example_runs(string language, string ending, string items)
    {
        packages.Project("windings", "<TargetFramework>net10.0</TargetFramework>", Library);
        var references = items + """<ProjectReference Include="../windings/windings.csproj" />""";
        var template =
            packages.Project(language, "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>", "", references);
        var project = Path.ChangeExtension(template, ending + "proj");
        File.Move(template, project);
        packages.Scratch.Write($"{language}/Program.{ending}", Guide.Blocks("installing.md", language).Single());

        Assert.Equal("0.955", packages.Scratch.Run("LC_ALL=C", "dotnet", packages.Publish(project) + ".dll").Trim());
    }
}
