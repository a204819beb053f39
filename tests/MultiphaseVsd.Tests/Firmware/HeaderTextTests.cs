using System.Text.RegularExpressions;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>The header as its user reads it, and beside other headers.</summary>
public partial class HeaderTextTests
{
    private const string Turning = "--phases 5 --frame-speeds 1,-3 --alignment q-axis";

    [Fact]
    public Task Single_precision() => Snapshot($"{Turning} --modulation");

    [Fact]
    public Task Q15() => Snapshot("--phases 3 --modulation --precision q15");

    [Fact]
    public Task Q31() => Snapshot($"{Turning} --modulation --precision q31");

    [Fact]
    public Task Fault_tables() => Snapshot("--phases 6 --asymmetric --max-open-phases 1");

    [Theory]
    [InlineData("single --max-open-phases 1")]
    [InlineData("double")]
    [InlineData("q15")]
    public void It_opens_with_its_version_and_its_functions_and_holds_no_idle_factor(string options)
    {
        var header = Header($"--name m --function-prefix f --phases 5 --modulation --precision {options}");
        var (comment, code) = (header[..header.IndexOf("*/", StringComparison.Ordinal)], Comments().Replace(header, ""));
        Assert.StartsWith($"/*\n * Written by MultiphaseVsd {Known.Version}. Do not edit", comment);
        Assert.Equal(
            Function().Matches(code).Select(name => name.Value).ToHashSet(),
            Function().Matches(comment).Select(name => name.Value).ToHashSet());
        Assert.DoesNotMatch(@"[*/] 1(\.0f?)?[);]|[( ]1(\.0f?)? \*|[-+] 0\.0f?[);]", code);
    }

    private static string Header(string options) => Vsd.Output($"c {options}".Split(' '));

    private static Task Snapshot(string options) =>
        Verify(Header($"--name m {options}").Replace(Known.Version, "{version}")).UseDirectory("Snapshots");

    [GeneratedRegex(@"\bf_(?!impl_|mul_add)\w+")]
    private static partial Regex Function();

    [GeneratedRegex(@"/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Comments();
}
