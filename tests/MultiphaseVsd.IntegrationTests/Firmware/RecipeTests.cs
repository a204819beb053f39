using System.Text.RegularExpressions;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>Each recipe must work as the page has it, and fail with the mistake that the page warns of.</summary>
public sealed class RecipeTests : IDisposable
{
    private static readonly string Programs =
        Path.Combine(Scratch.Checkout, "tests/MultiphaseVsd.IntegrationTests/Firmware/Programs");
    private static readonly string Sample = Path.Combine(Scratch.Checkout, "samples/Firmware");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [TheoryWith("gcc")]
    [InlineData("field 400 30", 0.1, "(wanted.d < 0.0f)", "false")]
    [InlineData("field -400 -30", 0.1, "(wanted.d < 0.0f)", "false")]
    [InlineData("recover 400 -30", 0.1, "(wanted.d < 0.0f) ? fmaxf(wanted.d, -radius)",
        "true ? fmaxf(fminf(wanted.d, radius), -radius)")]
    [InlineData("recover -400 30", 0.1, "(wanted.d < 0.0f) ? fmaxf(wanted.d, -radius)",
        "true ? fmaxf(fminf(wanted.d, radius), -radius)")]
    [InlineData("recover 400 1000", 0.1, "length > radius", "false")]
    [InlineData("reach 400 1000", 0.001, "/ amplitude", "* 0.9f / amplitude")]
    [InlineData("follow 1500 2", 0.1, "turns + (uint32_t)step + (uint32_t)(step / 2)", "turns")]
    [InlineData("follow -1500 2", 0.1, "(uint32_t)(step / 2)", "((uint32_t)step / 2U)")]
    [InlineData("follow 25 5 0.02", 0.1, "return dc *", "return 0.0f *")]
    [InlineData("follow -25 0.5 0.02", 0.04, "current / ripple_amps", "current * 1e6f")]
    [InlineData("four-legs 25.4 25.4 25.4", 0.001, "FOUR_LEGS_INJECTION_MIN_MAX", "FOUR_LEGS_INJECTION_NONE")]
    [InlineData("four-legs 40 0 0", 0.001, ".d = 0.0f", ".d = (voltage.a + voltage.b + voltage.c) / 3.0f")]
    [InlineData("stepper 31.2 31.2", 0.001, ".c = 0.0f", ".c = -voltage.a - voltage.b")]
    public void A_recipe_holds_where_it_is_stressed(string scenario, double most, string right, string wrong)
    {
        double Run(string recipes, Convention convention)
        {
            foreach (var command in Guide.Blocks("recipes.md", "sh")[0].Trim().Split('\n').Select(line => line.Split(' ')))
            {
                scratch.Write(command[^1], Vsd.Output([.. command[1..^2], .. convention.Flags]));
            }

            scratch.Write("recipes.h", recipes);
            var program = Path.Combine(Programs, "recipes.c");
            scratch.Run(["gcc", "-O1", .. Workbench.Sanitized, .. convention.Macros(3), "-I.", program, "-lm", "-o", "main"]);
            return Figure(scenario.Split(' '));
        }

        var page = string.Concat(Guide.Blocks("recipes.md", "c"));
        Assert.All(Convention.All, convention => Assert.InRange(Run(page, convention), 0, most));
        Assert.InRange(Run(page.Replace(right, wrong), Convention.All[0]), 3 * most, double.PositiveInfinity);
    }

    [FactWith("gcc")]
    public void The_guide_s_loop_does_not_latch() => Assert.All(Convention.All, convention =>
    {
        const string Options = "c --name motor --phases 6 --asymmetric --modulation --neutral per-set";
        scratch.Write("motor.h", Vsd.Output([.. Options.Split(' '), .. convention.Flags]));
        var loop = Guide.Blocks("firmware.md", "c").Single(block => block.Contains("bool control("));
        Assert.InRange(Latch(convention, "guide.h", loop, "-DGUIDE"), 0, 0.1);
        var holding = loop.Replace("INTEGRATING * (", "(scale == 1) * INTEGRATING * (");
        Assert.InRange(Latch(convention, "guide.h", holding, "-DGUIDE"), 5, 8);
    });

    [FactWith("gcc")]
    public void The_sample_s_loop_does_not_latch() => Assert.All(Convention.All, convention =>
    {
        var rule = Regex.Match(File.ReadAllText(Path.Combine(Sample, "CMakeLists.txt")), @"(?s)\{VSD\} (c .*?) --output");
        scratch.Write("six.h", Vsd.Output([.. Regex.Split(rule.Groups[1].Value, @"\s+"), .. convention.Flags]));
        var loop = File.ReadAllText(Path.Combine(Sample, "current_loop.c"));
        Assert.InRange(Latch(convention, "loop.c", loop, "loop.c"), 0, 0.1);
        var holding = loop.Replace("return INTEGRAL_GAIN", "return (scale == 1) * INTEGRAL_GAIN");
        Assert.InRange(Latch(convention, "loop.c", holding, "loop.c"), 5, 8);
    });

    [FactWith("gcc")]
    public void The_harmonics_vanish_only_with_advanced_angles() => Assert.All(Convention.All, convention =>
    {
        double Run(string recipe, string hertz)
        {
            scratch.Write("recipe.h", Guide.Blocks("recipes.md", "c").Single(block => block.Contains(" advanced(")) + recipe);
            var program = Path.Combine(Programs, "harmonics.c");
            scratch.Run(["gcc", .. Workbench.Sanitized, .. convention.Macros(6), "-I.", program, "-lm", "-o", "main"]);
            return Figure(hertz);
        }

        scratch.Write("six.h", Vsd.Output(["c", "--name", "six", "--phases", "6", "--asymmetric", .. convention.Flags]));
        scratch.Write("pair.h", Vsd.Output(Guide.Blocks("xy-plane.md", "sh")[0].Split(' ')[1..^2]));
        var page = Guide.Blocks("xy-plane.md", "c").Single();
        Assert.All(["200", "-300"], hertz => Assert.InRange(Run(page, hertz), 0, 0.01));
        Assert.InRange(Run(page.Replace("order * advanced_turns", "order * turns"), "200"), 10, double.PositiveInfinity);
    });

    private double Latch(Convention convention, string file, string loop, string argument)
    {
        scratch.Write(file, loop);
        string[] rest = [Path.Combine(Programs, "latch.c"), Path.Combine(Sample, "open_phase.c")];
        scratch.Run(["gcc", "-I.", "-I" + Sample, .. convention.Macros(6), argument, .. rest, "-lm", "-o", "main"]);
        return Figure();
    }

    private double Figure(params string[] arguments) =>
        Workbench.Number(scratch.Run([Path.Combine(scratch.Folder, "main"), .. arguments]).Replace("inf", "Infinity"));
}
