using System.Globalization;
using Microsoft.CodeAnalysis;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Generator;

namespace MultiphaseVsd.Tests.Generator;

/// <summary>In each case, « and » mark where the error must stand.</summary>
public class DiagnosticTests
{
    [Theory]
    [InlineData("«Phases = 2»", 1, "Phases is 2. Use a number from 3 (2 if asymmetric) to 256.")]
    [InlineData("«Phases = 257», Asymmetric = true", 1, "Phases is 257.")]
    [InlineData("«Phases = int.MinValue»", 1, "Phases is -2147483648.")]
    [InlineData("Phases = 6, «PhasesPerSet = 4»", 2, "Use 2, 3 or 6.")]
    [InlineData("Phases = 6, «PhasesPerSet = 0»", 2, "PhasesPerSet is 0")]
    [InlineData("Phases = 12, Asymmetric = true, «PhasesPerSet = 2»", 2, "needs an odd divisor below its 12 phases. Use 1 or 3.")]
    [InlineData("Phases = 7, «Asymmetric = true»", 3, "Remove Asymmetric, or set PhasesPerSet = 1")]
    [InlineData(
        "Phases = 3, «Precision = (VsdPrecision)2»",
        4,
        "Precision is 2, which is not one of its values. Use Single or Double.")]
    [InlineData("Phases = 3, «Scaling = (VsdScaling)(-1)»", 4, "Use Amplitude, Power or None.")]
    [InlineData("Phases = 3, «Scaling = VsdScaling.None»", 6, "give a Matrix that has its factor already.")]
    [InlineData("Phases = 3, «Alignment = (VsdAlignment)9»", 4, "Use DAxis or QAxis.")]
    [InlineData("Phases = 3, «ZeroSequence = (VsdZeroSequence)9»", 4, "Use Harmonic or PerSet.")]
    [InlineData("Phases = 3, «Harmonics = null»", 5, "Harmonics is null. Give it its values, or leave it out")]
    [InlineData("Phases = 3, «Matrix = null»", 5, "Matrix is null.")]
    [InlineData("Phases = 3, «PhaseNames = null»", 5, "PhaseNames is null.")]
    [InlineData("«Phases = \"three\"»", 5, "The value of Phases cannot be read.")]
    [InlineData("Phases = 3, «Phase = 3»", 5, "The value of Phase cannot be read.")]
    [InlineData("Phases = 3, «FrameSpeeds = [1, missing]»", 5, "The value of FrameSpeeds cannot be read.")]
    [InlineData("Phases = 6, «SetShiftDegrees = 30»", 6, "SetShiftDegrees cannot go with a symmetric winding. Remove it")]
    [InlineData("Phases = 4, Asymmetric = true, «SetShiftDegrees = 30»", 6, "one phase per set")]
    [InlineData("Phases = 4, Asymmetric = true, «ZeroSequence = VsdZeroSequence.PerSet»", 6, "Remove ZeroSequence.")]
    [InlineData("Phases = 6, Matrix = [1], «Asymmetric = true»", 6, "Asymmetric cannot go with Matrix")]
    [InlineData("Phases = 6, Matrix = [1], «Harmonics = [1]»", 6, "Harmonics cannot go with Matrix")]
    [InlineData("Phases = 6, Matrix = [1], «SetShiftDegrees = 0»", 6, "SetShiftDegrees cannot go with Matrix")]
    [InlineData("Phases = 6, Matrix = [1], «ZeroSequence = VsdZeroSequence.PerSet»", 6, "ZeroSequence cannot go with Matrix")]
    [InlineData(
        "Phases = 6, Asymmetric = true, «SetShiftDegrees = double.NaN»",
        7,
        "is not a finite number. Give electrical angles")]
    [InlineData("Phases = 6, Asymmetric = true, «SetDegrees = [0, double.NaN]»", 7, "has an entry that is not a finite number")]
    [InlineData("Phases = 9, Asymmetric = true, «SetDegrees = [0, 15]»", 10, "one angle for each set of 3")]
    [InlineData("Phases = 6, Asymmetric = true, «SetDegrees = []»", 10, "one angle for each set of 3")]
    [InlineData("Phases = 6, Asymmetric = true, «SetDegrees = [0, 15]», SetShiftDegrees = 15", 6, "places the sets too")]
    [InlineData("Phases = 6, «SetDegrees = [0, 15]»", 6, "SetDegrees cannot go with a symmetric winding")]
    [InlineData("Phases = 6, Matrix = [1], «SetDegrees = [0, 15]»", 6, "SetDegrees cannot go with Matrix")]
    [InlineData(
        "Phases = 12, Asymmetric = true, «PhaseDegrees = [0, 120, 240, 30, 150, 270, 0, 120, 240, 30, 150, 270]»",
        23,
        "would fit with Asymmetric = true and SetDegrees = new double[] { 0, 30, 0, 30 }.")]
    [InlineData(
        "Phases = 6, Asymmetric = true, SetShiftDegrees = 5, «PhaseDegrees = [345, 15, 105, 135, 225, 255]»",
        23,
        "no SetShiftDegrees and SetDegrees = new double[] { -15, 15 }.")]
    [InlineData("Phases = 5, «Harmonics = []»", 8, "Put 1 first")]
    [InlineData("Phases = 5, «Harmonics = [6, 2]»", 8, "Put 1 first")]
    [InlineData(
        "Phases = 5, «Harmonics = [1, 5]»",
        8,
        "Harmonic 5 picks no plane of this winding. Use 1, 2, with either sign and modulo 5.")]
    [InlineData("Phases = 5, «Harmonics = [1, 2, int.MinValue]»", 8, "Harmonics 2 and -2147483648 pick the same plane.")]
    [InlineData("Phases = 6, Asymmetric = true, «Harmonics = [1, 3, 5]»", 8, "Harmonic 3 picks no plane")]
    [InlineData("Phases = 5, «FrameSpeeds = []»", 9, "has 0 entries, and there are 2 planes.")]
    [InlineData("Phases = 4, «FrameSpeeds = [1, 1]»", 9, "has 2 entries, and there is 1 plane.")]
    [InlineData("Phases = 5, «FrameSpeeds = [1, -100]»", 9, "has the speed -100. Use speeds from -99 to 99.")]
    [InlineData("Phases = 3, «Matrix = [1, 2, 3]»", 10, "Matrix has 3 entries. Give 9")]
    [InlineData("Phases = 3, «ComponentNames = [\"X\"]»", 10, "ComponentNames has 1 entry. Give 3")]
    [InlineData("Phases = 3, «Matrix = [1, 0, 0, 0, 1, double.NaN, 0, 0, 1]»", 11, "row 2, column 3")]
    [InlineData("Phases = 3, «Matrix = [1e39, 0, 0, 0, 1e39, 0, 0, 0, 1e39]»", 11, "Matrix overflows float. Scale")]
    [InlineData("Phases = 3, «Matrix = [1e-39, 0, 0, 0, 1e-39, 0, 0, 0, 1e-39]»", 11, "The inverse of Matrix overflows float.")]
    [InlineData(
        "Phases = 3, Precision = VsdPrecision.Double, «Matrix = [1e-310, 0, 0, 0, 1e-310, 0, 0, 0, 1e-310]»",
        11,
        "overflows double.")]
    [InlineData("Phases = 3, «Matrix = [0, 0, 0, 0, 0, 0, 0, 0, 0]»", 12, "its condition number is infinite")]
    [InlineData(
        "Phases = 3, «Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 20000]»",
        12,
        "its condition number is 20000, and the limit is 16777.")]
    [InlineData("Phases = 3, «PhaseNames = [\"U\", null, \"W\"]»", 13, "PhaseNames has null, which is no identifier.")]
    [InlineData("Phases = 3, «PhaseNames = [\"U\", \"\", \"W\"]»", 13, "has ''")]
    [InlineData("Phases = 3, «PhaseNames = [\"U\", \"V; }\\nclass X {\", \"W\"]»", 13, "'V; }\\u000Aclass X {'")]
    [InlineData("Phases = 3, «ComponentNames = [\"X\", \"Y\", \"0\"]»", 13, "with no digit first")]
    [InlineData("Phases = 3, «PhaseNames = [\"U\", \"Item\", \"W\"]»", 14, "'Item', but the type Abc needs that name")]
    [InlineData("Phases = 3, «PhaseNames = [\"Copy\", \"To\", \"W\"]»", 14, "'CopyTo', but the type LineToLine")]
    [InlineData("Phases = 3, «PhaseNames = [\"U\", \"u\", \"W\"]»", 14, "'U' and 'u', which are the same once lower-cased")]
    [InlineData("Phases = 3, «PhaseNames = [\"PhaseA\", \"phase_a\", \"W\"]»", 14, "lower-cased")]
    [InlineData("Phases = 4, «PhaseNames = [\"A\", \"BC\", \"AB\", \"C\"]»", 14, "LineToLine the fields 'ABC' and 'ABC'")]
    [InlineData("Phases = 3, «ComponentNames = [\"X\", \"Y\", \"D\"]»", 14, "Dq the fields 'D' and 'D'")]
    [InlineData("Phases = 3, «ComponentNames = [\"X\", \"Y\", \"Dq\"]»", 14, "the type Dq needs")]
    [InlineData("Phases = 3, «PhaseDegrees = [0, 120]»", 10, "PhaseDegrees has 2 entries. Give 3")]
    [InlineData("Phases = 3, «PhaseDegrees = null»", 5, "PhaseDegrees is null.")]
    [InlineData("Phases = 3, Matrix = [1], «PhaseDegrees = [0, 120, 240]»", 6, "PhaseDegrees cannot go with Matrix")]
    [InlineData(
        "Phases = 3, «PhaseDegrees = [0, 120.2, 240]»", 23, "is 120.2, where no phase is left. The phases lie at 0, 120, 240.")]
    [InlineData("Phases = 3, «PhaseDegrees = [0, 120, 120]»", 23, "Give each of them once")]
    [InlineData(
        "Phases = 6, «PhaseDegrees = [0, double.NaN, 1, 2, 3, double.PositiveInfinity]»",
        23,
        "Entry 2 of PhaseDegrees is not finite")]
    [InlineData("Phases = 3, «PhaseDegrees = [0, 60, 120]»", 23, "would fit with Asymmetric = true and PhasesPerSet = 1.")]
    [InlineData("Phases = 6, «PhaseDegrees = [0, 30, 120, 150, 240, 270]»", 23, "would fit with Asymmetric = true; or with")]
    [InlineData(
        "Phases = 6, Asymmetric = true, «PhaseDegrees = [0, 120, 240, -30, 90, 210]»",
        23,
        "would fit with Asymmetric = true and SetShiftDegrees = -30;")]
    [InlineData(
        "Phases = 6, Asymmetric = true, SetShiftDegrees = 5, «PhaseDegrees = [0, 60, 120, 180, 240, 300]»",
        23,
        "would fit with no Asymmetric and no SetShiftDegrees; or with Asymmetric = true and SetShiftDegrees = 60.")]
    [InlineData(
        "Phases = 15, Asymmetric = true, «PhaseDegrees = [0, 72, 144, 216, 288, 7, 79, 151, 223, 295, 14, 86, 158, 230, 302]»",
        23,
        "Asymmetric = true and PhasesPerSet = 5 and SetShiftDegrees = 7.")]
    [InlineData(
        "Phases = 15, «PhaseDegrees = [0, 120, 240, 7.1, 127.1, 247.1, 14.3, 134.3, 254.3, 21.4, 141.4, 261.4, 28.6, 148.6, 268.6]»",
        23,
        "Asymmetric = true and SetShiftDegrees = 7.15.")]
    [InlineData("Phases = 6, Asymmetric = true, «Planes = (VsdPlanes)3»", 4, "Use Harmonic, PerSet or CommonDifferential.")]
    [InlineData("Phases = 9, «Planes = VsdPlanes.PerSet»", 6, "Planes = PerSet cannot go with 1 set of 9 phases.")]
    [InlineData("Phases = 8, PhasesPerSet = 4, «Planes = VsdPlanes.PerSet»", 6, "whose PhasesPerSet is odd and at least 3.")]
    [InlineData("Phases = 4, Asymmetric = true, «Planes = VsdPlanes.CommonDifferential»", 6, "4 sets of 1 phase.")]
    [InlineData("Phases = 6, Asymmetric = true, Harmonics = [1], «Planes = VsdPlanes.PerSet»", 6, "cannot go with Harmonics")]
    [InlineData("Phases = 6, Matrix = [1], «Planes = VsdPlanes.PerSet»", 6, "Planes cannot go with Matrix")]
    public void A_wrong_option_is_one_error_on_its_argument(string arguments, int number, string message) =>
        AssertOneError($"[VsdTransform({arguments})] partial class W {{ }}", number, message);

    [Theory]
    [InlineData("[«VsdTransform»] partial class W;", 1, "Phases is not set.")]
    [InlineData("[VsdTransform(«3»)] partial class W;", 5, "An argument cannot be read.")]
    [InlineData(
        "[VsdTransform(Phases = 3)] class «W»;",
        15,
        "'W' is not partial, so the transforms cannot be added to 'W'. Add the 'partial' modifier.")]
    [InlineData("struct «Outer» { [VsdTransform(Phases = 3)] partial class W; }", 15, "'Outer' is not partial")]
    [InlineData("[VsdTransform(Phases = 3)] file partial class «W»;", 15, "Remove the 'file' modifier.")]
    [InlineData("[VsdTransform(Phases = 3)] partial struct «W»;", 15, "'W' is not a class.")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { [System.Obsolete(\"\", true)] partial struct «Dq»; }",
        15,
        "'Dq' is obsolete as an error")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { partial struct «Planar»; }", 16, "'Planar' clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { partial struct «VsdKernels»; }", 16, "'VsdKernels' clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial class «Dq»;", 16, "'Dq' clashes with a generated member. Rename")]
    [InlineData("[VsdTransform(Phases = 3)] partial class «Power»;", 16, "'Power' clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W<«Abc»>;", 16, "'Abc' clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial record W(int «PhaseCount»);", 16, "'PhaseCount' clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { int «ToDq» => 0; }", 16, "'ToDq' clashes")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { static void «ToDq»(ref Abc a, float b) { } }",
        16,
        "'ToDq' clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { struct «Abc»; }", 16, "declare 'public partial struct Abc'")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { readonly partial struct «Abc»; }", 16, "'Abc' clashes")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { partial struct Dq { public override string «ToString»() => \"\"; } }",
        16,
        "'ToString' clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { partial struct Dq { float «this»[int i] => 0; } }", 16, "clashes")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { partial struct Dq { float «Q»() => 0; } }", 16, "'Q' clashes")]
    [InlineData("[VsdTransform(Phases = 3), VsdOpenPhase] partial class W { enum «Phase» { } }", 16, "'Phase' clashes")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { partial struct Abc { int «extra»; } }",
        17,
        "'extra' would change the layout of 'Abc'")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { partial struct Dq { int «Extra» { get; set; } } }",
        17,
        "Add only methods, computed properties")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { partial struct Dq { int «Extra» => field; } }",
        17,
        "'Extra' would change")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { partial struct Dq { event System.Action «Changed»; } }",
        17,
        "'Changed' would change")]
    [InlineData("[VsdTransform(Phases = 3)] partial class W { partial struct «Dq»(int extra); }", 17, "primary constructor")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W; [«VsdTransform(Phases = 5)»] partial class W;",
        18,
        "Remove this one")]
    [InlineData("[«VsdOpenPhase»] partial class W;", 19, "Add [VsdTransform] to 'W'.")]
    [InlineData("[VsdTransform(«Phases = 65»), VsdOpenPhase] partial class W;", 20, "at most 64 phases")]
    [InlineData("[VsdTransform(Phases = 5), VsdOpenPhase(«MaxOpenPhases = 0»)] partial class W;", 20, "Use a number from 1 to 5")]
    [InlineData(
        "[VsdTransform(Phases = 13), VsdOpenPhase(«MaxOpenPhases = 7»)] partial class W;",
        20,
        "from 1 to 6, which keeps within the phase count and 4096")]
    [InlineData(
        "[VsdTransform(Phases = 5), VsdOpenPhase(«Neutral = (VsdNeutral)3»)] partial class W;",
        4,
        "Use PerSet, Common or Independent.")]
    [InlineData(
        "[VsdTransform(Phases = 4, Asymmetric = true), «VsdOpenPhase»] partial class W;",
        6,
        "Use Neutral = Independent.")]
    [InlineData(
        "[VsdTransform(Phases = 3, «Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1]»), VsdOpenPhase] partial class W;",
        6,
        "open-phase operation")]
    [InlineData(
        "[VsdTransform(Phases = 3, «PhaseNames = [\"U\", \"V\", \"None\"]»), VsdOpenPhase] partial class W;",
        14,
        "the type Phase")]
    [InlineData("[«VsdModulation»] partial class W;", 19, "[VsdModulation] needs a winding.")]
    [InlineData("[VsdModulation, «VsdOpenPhase»] partial class W;", 19, "[VsdOpenPhase] needs a winding.")]
    [InlineData(
        "[VsdTransform(Phases = 6, Asymmetric = true), «VsdModulation»] partial class W;", 22, "Use Neutral = PerSet for")]
    [InlineData(
        "[VsdTransform(Phases = 4, Asymmetric = true), «VsdModulation»] partial class W;", 22, "Use Neutral = Independent,")]
    [InlineData(
        "[VsdTransform(Phases = 4, Asymmetric = true), VsdModulation(«Neutral = VsdNeutral.Common»)] partial class W;",
        6,
        "Neutral = Common cannot go with one phase per set.")]
    [InlineData(
        "[VsdTransform(Phases = 6, Asymmetric = true), VsdOpenPhase, VsdModulation(«Neutral = VsdNeutral.Common»)] partial class W;",
        6,
        "cannot go with another attribute's Neutral = PerSet.")]
    [InlineData(
        "[VsdTransform(Phases = 3, «Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1]»), VsdModulation] partial class W;",
        6,
        "Matrix cannot go with modulation")]
    [InlineData("[VsdTransform(Phases = 3), VsdModulation(«Neutral = (VsdNeutral)7»)] partial class W;", 4, "Neutral is 7")]
    [InlineData("[VsdTransform(Phases = 3), VsdModulation(«Neutral = missing»)] partial class W;", 5, "cannot be read")]
    [InlineData(
        "[VsdTransform(Phases = 3), VsdModulation] partial class W; [«VsdModulation»] partial class W;", 18, "Remove this")]
    [InlineData(
        "[VsdTransform(Phases = 3), VsdModulation] partial class W { int «LinearLimit» => 1; }", 16, "'LinearLimit' clashes")]
    public void A_wrong_declaration_is_one_error_at_its_place(string source, int number, string message) =>
        AssertOneError(source, number, message);

    [Fact]
    public void A_wrong_open_phase_attribute_leaves_the_transforms() => Assert.Empty(
        Compiler.Default.Run(
            "[VsdTransform(Phases = 5), VsdOpenPhase(MaxOpenPhases = 9)] partial class W { public Dq Zero => default; }").CompilerComplaints);

    [Fact]
    public void A_failure_of_the_generator_is_reported_on_its_class()
    {
        var place = new Place("File.cs", 0, default, default);
        var host = new Host(new([]), new([new("partial class", "W", new([]))]));

        // No compilation gives a member without a name, so this stands for a fault in our own code.
        var target = new MultiphaseVsd.Generator.Target(host, new([new(Attributes.Transform, place, new([]))]))
        {
            Request = new(new() { Phases = 3 }, LanguageLevel.CSharp8),
            Members = new([null!]),
        };
        var (output, report, _) = Outcome.Of(target, new(), default);
        Assert.Equal((null, "VSD021", place), (output, report!.Problem.Id, report.Place));
        Assert.StartsWith("Generating 'W' failed with ", report.Problem.Message);
    }

    [Fact]
    public void Every_rule_has_a_descriptor_and_an_entry_in_the_manual()
    {
        Assert.Equal(
            Enum.GetValues<Rule>().Select(rule => $"VSD{(int)rule:000}"), Descriptors.All.Select(descriptor => descriptor.Id));
        var manual = File.ReadAllText(Path.Combine(Scratch.Checkout, "docs/diagnostics.md"));
        Assert.All(Descriptors.All, descriptor => Assert.Contains($"## {descriptor.Id}\n", manual));
    }

    [Fact]
    public void No_help_link_is_relative() => Assert.All(Descriptors.All, descriptor =>
        Assert.Matches($"^(https?://.*/docs/diagnostics.md#{descriptor.Id.ToLowerInvariant()})?$", descriptor.HelpLinkUri));

    private static void AssertOneError(string marked, int number, string message)
    {
        var generated =
            Compiler.Default.Run(marked.Replace("«", "").Replace("»", ""), "[VsdTransform(Phases = 3)] partial class Bystander;");
        var error = Assert.Single(generated.Diagnostics);
        Assert.Equal(($"VSD{number:000}", DiagnosticSeverity.Error), (error.Id, error.Severity));
        Assert.Contains(message, error.GetMessage(CultureInfo.InvariantCulture));

        var (text, span) = (error.Location.SourceTree!.ToString(), error.Location.SourceSpan);
        Assert.EndsWith(marked, text.Insert(span.End, "»").Insert(span.Start, "«"));
        Assert.Contains(generated.Texts, file => file.Contains("class Bystander", StringComparison.Ordinal));
        Assert.DoesNotContain(
            generated.CompilerComplaints, complaint => !generated.Input.ContainsSyntaxTree(complaint.Location.SourceTree));
    }
}
