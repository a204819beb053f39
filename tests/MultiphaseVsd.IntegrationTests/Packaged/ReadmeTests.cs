using System.IO.Compression;
using System.Text.RegularExpressions;

namespace MultiphaseVsd.Tests.Packaged;

[Collection(nameof(Packages))]
public partial class ReadmeTests(Packages packages)
{
    private static readonly string Readme = File.ReadAllText(Path.Combine(Scratch.Checkout, "README.md"));

    [Theory]
    [InlineData("MultiphaseVsd")]
    [InlineData("MultiphaseVsd.Tool")]
    public void Without_an_address_the_packed_readme_has_text_in_place_of_links(string name)
    {
        using var package = packages.Open(name);
        var packed = ReadmeOf(package);
        Assert.DoesNotContain("](", packed);
        Assert.DoesNotContain("![", packed);
        Assert.Contains("| Conventions |", packed);
        Assert.Equal(Blocks(Readme), Blocks(packed));
    }

    [Fact]
    public void With_an_address_the_packed_readme_and_the_generator_link_to_it()
    {
        const string Site = "https://example.org/x/y";
        var feed = Path.Combine(packages.Scratch.Folder, "addressed");
        packages.Pack("runtime/MultiphaseVsd", feed, $"-p:RepositoryUrl={Site}.git");
        using var package = ZipFile.OpenRead(Directory.GetFiles(feed).Single());

        var packed = ReadmeOf(package);
        Assert.Contains($"]({Site}/blob/main/docs/api.md#accuracy)", packed);
        Assert.Contains($"]({Site}/raw/main/docs/drive.svg)", packed);
        Assert.DoesNotMatch(@"\]\((?!https://)", packed);
        Assert.Equal(Readme.Trim(), packed.Replace($"{Site}/blob/main/", "").Replace($"{Site}/raw/main/", "").Trim());

        using var generator = new StreamReader(package.GetEntry("analyzers/dotnet/cs/MultiphaseVsd.Generator.dll")!.Open());
        Assert.Contains($"{Site}/blob/main/", generator.ReadToEnd(), StringComparison.Ordinal);
    }

    /// <summary>Each project is restored first into an empty folder, so none finds what another has fetched.</summary>
    [Fact]
    public void Its_settings_make_a_solution_in_which_a_program_uses_a_library()
    {
        var blocks = Blocks(Readme).ToLookup(block => block.Language, block => block.Code);
        var (configuration, reference) = (blocks["xml"].First(), blocks["xml"].Last());
        packages.Scratch.Write("readme/nuget.config", configuration.Replace("../MultiphaseVsd/", "../clone/"));
        string Project(string name, string items, string source)
        {
            packages.Scratch.Write($"readme/{name}/Program.cs", source);
            return packages.Scratch.Write($"readme/{name}/{name}.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    {Packages.Net10}
                    <ImplicitUsings>enable</ImplicitUsings>
                    <InvariantGlobalization>true</InvariantGlobalization>
                    <NuGetAudit>false</NuGetAudit>
                    <RestorePackagesPath>obj/packages</RestorePackagesPath>
                  </PropertyGroup>
                  {items}
                </Project>
                """);
        }

        Project("library", reference, blocks["csharp"].First());
        var program = Project(
            "program",
            """<ItemGroup><ProjectReference Include="../library/library.csproj" /></ItemGroup>""",
            """System.Reflection.Assembly.Load("library").EntryPoint!.Invoke(null, [args]);""");

        // Half of the phases carry 3 A along α, so d is 1.5 cos 0.3 and q is −1.5 sin 0.3.
        Assert.Equal("d = 1.433, q = -0.443", packages.Scratch.Run("dotnet", packages.Publish(program) + ".dll").Trim());
        Assert.DoesNotContain("nuget add source", Readme);
    }

    private static string ReadmeOf(ZipArchive package)
    {
        using var reader = new StreamReader(package.GetEntry("README.md")!.Open());
        return reader.ReadToEnd();
    }

    private static List<(string Language, string Code)> Blocks(string page) =>
        [.. CodeBlock().Matches(page).Select(block => (block.Groups[1].Value, block.Groups[2].Value))];

    [GeneratedRegex("```(\\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
