using System.Globalization;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Diagnostics;

/// <summary>Every message about an option, for the generator and the command alike.</summary>
internal static class OptionProblems
{
    private const string Phases = nameof(TransformOptions.Phases);
    private const string PhasesPerSet = nameof(TransformOptions.PhasesPerSet);
    private const string Harmonics = nameof(TransformOptions.Harmonics);
    private const string FrameSpeeds = nameof(TransformOptions.FrameSpeeds);
    private const string Matrix = nameof(TransformOptions.Matrix);
    private const string MaxOpenPhases = nameof(OpenPhaseOptions.MaxOpenPhases);

    private static readonly string PhaseRange = $"from 3 (2 if asymmetric) to {Winding.MostPhases}";

    public static ProblemException PhasesMissing() =>
        New(Rule.PhaseCount, Phases, $"Phases is not set", $"Set it to the number of phases, {PhaseRange}");

    public static ProblemException PhasesOutOfRange(int phases) =>
        New(Rule.PhaseCount, Phases, $"Phases is {phases}", $"Use a number {PhaseRange}");

    public static ProblemException PhasesPerSetWrong(int given, int phases, bool asymmetric, IEnumerable<int> allowed)
    {
        var need = asymmetric
            ? "an asymmetric winding needs an odd divisor below"
            : "a symmetric winding needs a divisor, not 1, of";
        return New(
            Rule.PhasesPerSet,
            PhasesPerSet,
            $"PhasesPerSet is {given}, but {need} its {phases} phases",
            $"Use {Prose.List(allowed, "or")}");
    }

    public static ProblemException AsymmetricPrime(int phases) => New(
        Rule.AsymmetricPrime,
        nameof(TransformOptions.Asymmetric),
        $"{phases} phases do not divide into asymmetric sets",
        $"Remove Asymmetric, or set PhasesPerSet = 1 for single phases that lie 180°/{phases} apart");

    public static ProblemException UndefinedEnumValue(string option, int value, IEnumerable<string> allowed) =>
        New(
            Rule.UndefinedEnumValue,
            option,
            $"{option} is {value}, which is not one of its values",
            $"Use {Prose.List(allowed, "or")}");

    public static ProblemException Null(string option) =>
        New(Rule.MissingValue, option, $"{option} is null", $"Give it its values, or leave it out for the default");

    public static ProblemException Unreadable(string? option) => New(
        Rule.MissingValue,
        option,
        $"{(option is null ? "An argument" : $"The value of {option}")} cannot be read",
        $"Write each option once, as its name, '=' and a constant of its type");

    public static ProblemException Conflict(string option, string reason, string remedy) =>
        New(Rule.Conflict, option, $"{option} cannot go with {reason}", $"{remedy}");

    public static ProblemException SetShiftNotFinite() => New(
        Rule.SetShift,
        nameof(TransformOptions.SetShiftDegrees),
        $"SetShiftDegrees is not a finite number",
        $"Give the electrical angle between neighbouring sets in degrees, such as 30");

    public static ProblemException HarmonicsStart() => New(
        Rule.Harmonics, Harmonics, $"Harmonics must start with the α-β plane", $"Put 1 first, or -1 if the phases run the other way round");

    public static ProblemException HarmonicWithoutPlane(int harmonic, IReadOnlyList<int> planes, int period)
    {
        var choices = string.Join(", ", planes.Take(8).Select(NumberText.Text)) + (planes.Count > 8 ? ", ..." : "");
        return New(
            Rule.Harmonics,
            Harmonics,
            $"Harmonic {harmonic} picks no plane of this winding",
            $"Use {choices}, with either sign and modulo {period}");
    }

    public static ProblemException HarmonicRepeated(int first, int second) =>
        New(Rule.Harmonics, Harmonics, $"Harmonics {first} and {second} pick the same plane", $"Remove one of them");

    public static ProblemException FrameSpeedCount(int count, int planes) => New(
        Rule.FrameSpeeds,
        FrameSpeeds,
        $"FrameSpeeds has {Entries(count)}, and there {(planes == 1 ? "is" : "are")} {Prose.Count(planes, "plane")}",
        $"Give at least one speed, and at most one for each plane");

    public static ProblemException FrameSpeedOutOfRange(int speed) => New(
        Rule.FrameSpeeds,
        FrameSpeeds,
        $"FrameSpeeds has the speed {speed}",
        $"Use speeds from -{RotatingFrame.Fastest} to {RotatingFrame.Fastest}");

    public static ProblemException WrongLength(string option, int length, int expected, string layout) =>
        New(Rule.WrongLength, option, $"{option} has {Entries(length)}", $"Give {expected}, {layout}");

    public static ProblemException MatrixNotFinite(int row, int column) =>
        New(Rule.MatrixRange, Matrix, $"Matrix has no finite number in row {row}, column {column}", $"Replace that entry");

    public static ProblemException MatrixOverflows(bool inverse, bool single) => New(
        Rule.MatrixRange,
        Matrix,
        $"{(inverse ? "The inverse of Matrix" : "Matrix")} overflows {(single ? "float" : "double")}",
        $"Scale Matrix so that its entries are nearer to 1");

    public static ProblemException MatrixCondition(double condition, double limit, bool single)
    {
        var number = Binary.IsFinite(condition) ? condition.ToString("G5", CultureInfo.InvariantCulture) : "infinite";
        return New(
            Rule.MatrixCondition,
            Matrix,
            $"Matrix is singular or nearly so: its condition number is {number}, and the limit is {limit:G5}",
            $"Make its rows independent and of similar size{(single ? ", or use double precision" : "")}");
    }

    public static ProblemException NotAnIdentifier(string option, string? name) => New(
        Rule.NotAnIdentifier,
        option,
        $"{option} has {(name is null ? "null" : Prose.Quote(name))}, which is no identifier",
        $"Use up to {NameRules.Longest} letters, digits and underscores, with no digit first");

    public static ProblemException NameReserved(string option, string name, string owner) => New(
        Rule.NameClash,
        option,
        $"{option} gives the field {Prose.Quote(name)}, but the type {owner} needs that name for itself",
        $"Choose another name");

    public static ProblemException NamesClash(string option, string first, string second, string owner)
    {
        var same = first == second ? "the same" : "the same once lower-cased for parameters and C";
        return New(
            Rule.NameClash,
            option,
            $"{option} gives the struct {owner} the fields {Prose.Quote(first)} and {Prose.Quote(second)}, which are {same}",
            $"Choose another name for one");
    }

    public static ProblemException OpenPhaseTooManyPhases(int phases) => New(
        Rule.OpenPhaseLimit,
        Phases,
        $"Open-phase references cover at most {FaultPlan.MostPhases} phases, and Phases is {phases}",
        $"Use fewer phases, or do without the references");

    public static ProblemException MaxOpenPhasesOutOfRange(int value, int most) => New(
        Rule.OpenPhaseLimit,
        MaxOpenPhases,
        $"MaxOpenPhases is {value}",
        $"Use a number from 1 to {most}, which keeps within the phase count and {FaultPlan.MostCombinations} combinations");

    private static string Entries(int count) => Prose.Count(count, "entry", "entries");

    private static ProblemException New(Rule rule, string? option, FormattableString cause, FormattableString remedy) =>
        new(new(rule, option, $"{FormattableString.Invariant(cause)}. {FormattableString.Invariant(remedy)}."));
}
