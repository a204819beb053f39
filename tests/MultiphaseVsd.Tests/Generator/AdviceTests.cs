using System.Globalization;
using Microsoft.CodeAnalysis;
using MultiphaseVsd.Generator;
using MultiphaseVsd.Generator.Analyzers;

namespace MultiphaseVsd.Tests.Generator;

/// <summary>Uses that compile, and would give a wrong result with no sign of it.</summary>
public class AdviceTests
{
    private const string Json = """
        using System.Collections.Generic; using System.Text.Json; using System.Text.Json.Serialization;
        [VsdTransform(Phases = 3), VsdOpenPhase, VsdModulation] partial class W { public partial struct Dq; public struct Own; }
        """;

    [Theory]
    [InlineData("Phases = 6)", "VsdOpenPhase(Neutral = VsdNeutral.PerSet)", "Set PhasesPerSet = 3 for 2 sets")]
    [InlineData("Phases = 9)", "VsdModulation(Neutral = VsdNeutral.PerSet)", "one neutral for all 9 phases")]
    [InlineData(
        "Phases = 12), VsdOpenPhase(Neutral = VsdNeutral.PerSet)", "VsdModulation(Neutral = VsdNeutral.PerSet)", "4 sets")]
    public void One_neutral_that_may_be_taken_for_several_gets_one_suggestion(string winding, string attribute, string words)
    {
        var generated = Compiler.Default.Run($"[VsdTransform({winding}, {attribute}] partial class W {{ Dq value = default; }}");
        var advice = Assert.Single(generated.Diagnostics);
        Assert.Equal(
            ("VSD024", DiagnosticSeverity.Info, "Neutral = VsdNeutral.PerSet"), (advice.Id, advice.Severity, TextAt(advice)));
        Assert.Contains(words, advice.GetMessage(CultureInfo.InvariantCulture));
        Assert.Contains(" phases share one isolated neutral.", generated.Whole);
    }

    [Theory]
    [InlineData("Phases = 6), VsdOpenPhase")]
    [InlineData("Phases = 6), VsdOpenPhase(Neutral = VsdNeutral.Common)")]
    [InlineData("Phases = 3), VsdModulation(Neutral = VsdNeutral.PerSet)")]
    [InlineData("Phases = 10), VsdModulation(Neutral = VsdNeutral.PerSet)")]
    [InlineData("Phases = 6, PhasesPerSet = 3), VsdOpenPhase(Neutral = VsdNeutral.PerSet)")]
    public void Neutrals_that_leave_no_doubt_get_none(string attributes) =>
        Assert.Empty(Compiler.Default.Run($"[VsdTransform({attributes}] partial class W;").Clean().Diagnostics);

    [Theory]
    [InlineData("describe")]
    [InlineData("states")]
    [InlineData("c --name w --modulation")]
    [InlineData("csharp --name W --max-open-phases 1")]
    public void The_command_gives_the_same_advice(string verb)
    {
        var (code, _, error) = Vsd.Run($"{verb} --phases 6 --neutral per-set".Split(' '));
        Assert.Equal(0, code);
        Assert.Matches("^vsd: warning: --neutral per-set gives one neutral for all 6 phases.* --phases-per-set 3 .*\n$", error);
        Assert.NotEmpty(Vsd.Output($"{verb} --phases 6 --phases-per-set 3 --neutral per-set".Split(' ')));
    }

    [Theory]
    [InlineData("describe")]
    [InlineData("c --name w --neutral per-set")]
    [InlineData("csharp --name W --modulation --neutral per-set")]
    public void The_phases_of_each_neutral_are_named(string verb)
    {
        var text = Vsd.Output(
            $"{verb} --phases 6 --asymmetric --phase-degrees 0,30,120,150,240,270 --phase-names R,U,S,V,T,W".Split(' '));
        Assert.Contains("Each set has its own isolated neutral: R, S and T; U, V and W.", Unwrapped(text));
    }

    [Theory]
    [InlineData("Phases = 6, Asymmetric = true), VsdOpenPhase(Neutral = VsdNeutral.Common)", true)]
    [InlineData("Phases = 6, Asymmetric = true), VsdModulation(Neutral = VsdNeutral.Common)", true)]
    [InlineData("Phases = 3), VsdOpenPhase(Neutral = VsdNeutral.Independent), VsdModulation", true)]
    [InlineData("Phases = 5), VsdOpenPhase(Neutral = VsdNeutral.Common)", false)]
    [InlineData("Phases = 6, Asymmetric = true), VsdOpenPhase", false)]
    [InlineData("Phases = 6, Asymmetric = true)", false)]
    public async Task Fewer_sensors_get_a_suggestion_where_a_set_need_not_sum_to_zero(string attributes, bool isDoubtful)
    {
        const string Use = """
            static class Use
            {
                delegate W.Abc Completion(in W.Sensors measured);
                static object[] All() =>
                    [W.ToDq(default(W.Sensors), 1), W.ToAbc(default(W.LineToLine)), (Completion)W.ToAbc,
                        W.ToDq(default(W.Abc), 1), W.Own(default)];
            }
            """;
        var winding = $"[VsdTransform({attributes}] public partial class W {{ public static int Own(in Sensors value) => 0; }}";
        var library = Compiler.Default.Run(winding);
        var image = MetadataReference.CreateFromImage(library.Image());
        var elsewhere = new Compiler { Name = "User", References = [.. Compiler.Default.References, image] };
        string[] expected = isDoubtful ? ["W.ToAbc", "W.ToAbc(default(W.LineToLine))", "W.ToDq(default(W.Sensors), 1)"] : [];
        foreach (var user in new[] { Compiler.Default.Run(winding, Use), elsewhere.Run(Use) })
        {
            var advice = await user.Analyze(new SensorsAnalyzer());
            Assert.Equal(expected, advice.Select(TextAt).Order(StringComparer.Ordinal));
            Assert.All(advice, each => Assert.Equal(("VSD025", DiagnosticSeverity.Info), (each.Id, each.Severity)));
        }

        Assert.Equal(isDoubtful, Unwrapped(library.Whole).Contains("which this machine does not have"));
    }

    [Fact]
    public void The_structs_of_the_C_header_say_so_too() => Assert.Contains(
        "which this machine does not have",
        Unwrapped(Vsd.Output("c --name w --phases 6 --asymmetric --neutral common".Split(' '))));

    [Theory]
    [InlineData("W.Dq", "", "W.Dq")]
    [InlineData("W.Abc[]", "", "W.Abc")]
    [InlineData("Dictionary<string, List<W.Dq?>>", "", "W.Dq")]
    [InlineData("W.Inverter", "", "W.Inverter")]
    [InlineData("Log", "record Log(double Time, Log? Before, W.Dq Current);", "W.Dq")]
    [InlineData("Log", "class Log : List<W.Sensors>;", "W.Sensors")]
    [InlineData("Log", "class Log { [JsonInclude] internal W.Dq Current; }", "W.Dq")]
    [InlineData(
        "Log", "[JsonDerivedType(typeof(Long))] class Log; class Long : Log { public W.Dq Current { get; set; } }", "W.Dq")]
    [InlineData("W.Own", "", null)]
    [InlineData("Log<int>", "class Log<T> { public Log<Log<T>>? Next { get; set; } }", null)]
    [InlineData("Log", "class Log { [JsonIgnore] public W.Dq A { get; } W.Dq B { get; } public W.Dq C; }", null)]
    [InlineData("W.Dq", "abstract class Short : JsonConverter<W.Dq>;", null)]
    public async Task The_JSON_generator_is_warned_of_where_it_would_meet_a_generated_struct(
        string root, string types, string? met)
    {
        var source = $"{Json} {types} [JsonSerializable(typeof({root}))] abstract class Context() : JsonSerializerContext(null);";
        var warnings = await Compiler.Default.Run(source).Analyze(new JsonAnalyzer());
        Assert.Equal(met is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, warning =>
        {
            Assert.Equal(("VSD026", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
            Assert.Matches(
                $"the fields of '{met}'.* Move 'W' to a class library", warning.GetMessage(CultureInfo.InvariantCulture));
        });
    }

    [Theory]
    [InlineData("", "VSD001")]
    [InlineData("#pragma warning disable\n", "")]
    [InlineData("[System.Diagnostics.CodeAnalysis.SuppressMessage(\"MultiphaseVsd\", \"VSD001\")]", "")]
    public void An_error_cannot_be_suppressed(string before, string noWarn)
    {
        var generated = new Compiler { NoWarn = [noWarn] }.Run(before + "[VsdTransform(Phases = 1)] partial class W;");
        Assert.Equal(("VSD001", false), generated.Diagnostics.Select(error => (error.Id, error.IsSuppressed)).Single());
        Assert.All(Descriptors.All, rule => Assert.Equal(
            rule.DefaultSeverity == DiagnosticSeverity.Error, rule.CustomTags.Contains(WellKnownDiagnosticTags.NotConfigurable)));
    }

    [Fact]
    public void Dotnet_9_gets_the_code_of_dotnet_8()
    {
        static string Active(params string[] symbols) => string.Concat(
            new Compiler { Symbols = ["NET8_0_OR_GREATER", .. symbols] }
                .Run("[VsdTransform(Phases = 21, Asymmetric = true), VsdOpenPhase, VsdModulation] partial class W;")
                .Output.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantTokens()));

        Assert.Equal(Active("NET8_0"), Active("NET9_0", "NET9_0_OR_GREATER"));
        Assert.NotEqual(Active("NET8_0"), Active("NET10_0", "NET9_0_OR_GREATER", "NET10_0_OR_GREATER"));
    }

    private static string TextAt(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    private static string Unwrapped(string text) =>
        string.Join(' ', text.Split('\n').Select(line => line.TrimStart(' ', '/', '*')));
}
