using System.Text.RegularExpressions;

namespace MultiphaseVsd.Tests.Backends;

public sealed class InductanceRecipeTests : IDisposable
{
    private const string Page = "xy-plane.md";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [TheoryWith("numpy", "octave", "sh")]
    [InlineData("--phases 6", "", "", null)]
    [InlineData("--phases 6 --scaling power", "0.7", "-40.1", null)]
    [InlineData("--phases 6 --alignment q-axis", "", "", "3.700 2.500 0.100 0.100 0.100 0.100\n")]
    [InlineData("--phases 6 --alignment q-axis", @"(six\..*, theta)\)", "$1 + 1.5707963)", null)]
    [InlineData("--phases 9", "30(,?) 150,? 270", "20, 140, 260, 40, 160, 280",
        "3.700 5.500 0.100 0.100 0.100 0.100 0.100 0.100 0.100\n")]
    public void Both_languages_give_the_known_inductances(string winding, string pattern, string replacement, string? expected)
    {
        string Changed(string language) => Regex.Replace(Guide.Blocks(Page, language).Single(), pattern, replacement);

        expected ??= Guide.Blocks(Page, "text").Single();
        scratch.Shell(Guide.Blocks(Page, "sh")[1].Replace("--phases 6", winding));
        Assert.Equal(expected, scratch.Run(OptionalTools.Python, scratch.Write("use.py", Changed("python"))));
        Assert.Equal(expected, scratch.Octave(Changed("matlab")));
    }
}
