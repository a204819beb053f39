using System.Globalization;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Every message about an option of the transform, for the generator and the command alike.</summary>
internal static class OptionProblems
{
    public static readonly Mention Phases = new(nameof(TransformOptions.Phases));
    public static readonly Mention Matrix = new(nameof(TransformOptions.Matrix));

    private static readonly Mention Asymmetric = new(nameof(TransformOptions.Asymmetric));
    private static readonly Mention PhasesPerSet = new(nameof(TransformOptions.PhasesPerSet));
    private static readonly Mention SetShiftDegrees = new(nameof(TransformOptions.SetShiftDegrees));
    private static readonly Mention Harmonics = new(nameof(TransformOptions.Harmonics));
    private static readonly Mention FrameSpeeds = new(nameof(TransformOptions.FrameSpeeds));

    private static readonly string PhaseRange = $"from 3 (2 if asymmetric) to {Winding.MostPhases}";

    public static ProblemException PhasesMissing() =>
        new(Rule.PhaseCount, Phases, $"{Phases} is not set", $"Set it to the number of phases, {PhaseRange}");

    public static ProblemException PhasesOutOfRange(int phases) =>
        new(Rule.PhaseCount, Phases, $"{Phases} is {phases}", $"Use a number {PhaseRange}");

    public static ProblemException PhasesPerSetWrong(int given, int phases, bool asymmetric, IEnumerable<int> allowed)
    {
        var need = asymmetric
            ? "an asymmetric winding needs an odd divisor below"
            : "a symmetric winding needs a divisor, not 1, of";
        return new(
            Rule.PhasesPerSet,
            PhasesPerSet,
            $"{PhasesPerSet} is {given}, but {need} its {phases} phases",
            $"Use {Prose.List(allowed, "or")}");
    }

    public static ProblemException AsymmetricPrime(int phases) => new(
        Rule.AsymmetricPrime,
        Asymmetric,
        $"{phases} phases do not divide into asymmetric sets",
        $"Remove {Asymmetric}, or set {PhasesPerSet with { Value = "1" }} for single phases that lie 180°/{phases} apart");

    public static ProblemException UndefinedEnumValue(Mention option, int value, IEnumerable<string> allowed) => new(
        Rule.UndefinedEnumValue,
        option,
        $"{option} is {value}, which is not one of its values",
        $"Use {Prose.List(allowed, "or")}");

    /// <summary>For a feature that needs to know the phases' angles and sets.</summary>
    public static ProblemException NeedsWinding(string feature) =>
        Conflict(Matrix, $"{feature}, which needs a known winding", $"Remove one of the two");

    public static ProblemException Conflict(Mention option, FormattableString reason, FormattableString remedy) =>
        new(Rule.Conflict, option, $"{option} cannot go with {reason}", remedy);

    public static ProblemException ConflictWithMatrix(Mention option) =>
        Conflict(option, $"{Matrix}, which already fixes every row", $"Remove one of the two");

    public static ProblemException NothingToLeaveUnscaled() => Conflict(
        new(nameof(TransformOptions.Scaling), nameof(Scaling.None)),
        $"a winding's own rows, which need a gain",
        $"Remove it, or give a {Matrix} that has its factor already");

    public static ProblemException NoNeutral(Mention option) =>
        Conflict(option, $"one phase per set, which has no neutral", $"Remove {option}");

    public static ProblemException SetsPlacedTwice(Mention option) =>
        Conflict(option, $"{SetShiftDegrees}, which places the sets too", $"Remove one of the two");

    public static ProblemException NoSetsToShift(Mention option, bool asymmetric) => Conflict(
        option,
        $"{(asymmetric ? "one phase per set" : "a symmetric winding")}",
        $"Remove it, or use {Asymmetric} with sets of three or more phases");

    public static ProblemException SetAngleNotFinite(Mention option) => new(
        Rule.SetShift,
        option,
        $"{option} {(option == SetShiftDegrees ? "is" : "has an entry that is")} not a finite number",
        $"Give electrical angles in degrees, such as 30");

    public static ProblemException HarmonicsStart() => new(
        Rule.Harmonics,
        Harmonics,
        $"{Harmonics} must start with the α-β plane",
        $"Put 1 first, or -1 if the phases run the other way round");

    public static ProblemException HarmonicWithoutPlane(int harmonic, IReadOnlyList<int> planes, int period)
    {
        var choices = string.Join(", ", planes.Take(8).Select(NumberText.Text)) + (planes.Count > 8 ? ", ..." : "");
        return new(
            Rule.Harmonics,
            Harmonics,
            $"Harmonic {harmonic} picks no plane of this winding",
            $"Use {choices}, with either sign and modulo {period}");
    }

    public static ProblemException HarmonicRepeated(int first, int second) =>
        new(Rule.Harmonics, Harmonics, $"{Harmonics} {first} and {second} pick the same plane", $"Remove one of them");

    public static ProblemException FrameSpeedCount(int count, int planes) => new(
        Rule.FrameSpeeds,
        FrameSpeeds,
        $"{FrameSpeeds} has {Entries(count)}, and there {(planes == 1 ? "is" : "are")} {Prose.Count(planes, "plane")}",
        $"Give at least one speed, and at most one for each plane");

    public static ProblemException FrameSpeedOutOfRange(int speed) => new(
        Rule.FrameSpeeds,
        FrameSpeeds,
        $"{FrameSpeeds} has the speed {speed}",
        $"Use speeds from -{RotatingFrame.Fastest} to {RotatingFrame.Fastest}");

    public static ProblemException WrongLength(Mention option, int length, int expected, string layout) =>
        new(Rule.WrongLength, option, $"{option} has {Entries(length)}", $"Give {expected}, {layout}");

    public static ProblemException MatrixNotFinite(int row, int column) =>
        new(Rule.MatrixRange, Matrix, $"{Matrix} has no finite number in row {row}, column {column}", $"Replace that entry");

    public static ProblemException MatrixOverflows(bool inverse, bool single) => new(
        Rule.MatrixRange,
        Matrix,
        $"{(inverse ? "The inverse of " : "")}{Matrix} overflows {(single ? "float" : "double")}",
        $"Scale it so that its entries are nearer to 1");

    public static ProblemException MatrixCondition(double condition, double limit, bool single)
    {
        var number = Binary.IsFinite(condition) ? condition.ToString("G5", CultureInfo.InvariantCulture) : "infinite";
        return new(
            Rule.MatrixCondition,
            Matrix,
            $"{Matrix} is singular or nearly so: its condition number is {number}, and the limit is {limit:G5}",
            $"Make its rows independent and of similar size{(single ? ", or use double precision" : "")}");
    }

    public static ProblemException NotAnIdentifier(Mention option, string? name) => new(
        Rule.NotAnIdentifier,
        option,
        $"{option} has {(name is null ? "null" : Prose.Quote(name))}, which is no identifier",
        $"Use up to {NameRules.Longest} letters, digits and underscores, with no digit first");

    public static ProblemException NameReserved(Mention option, string name, string owner) => new(
        Rule.NameClash,
        option,
        $"{option} gives the field {Prose.Quote(name)}, but the type {owner} needs that name for itself",
        $"Choose another name");

    public static ProblemException NamesClash(Mention option, string first, string second, string owner)
    {
        var same = first == second ? "the same" : "the same once lower-cased for parameters and C";
        return new(
            Rule.NameClash,
            option,
            $"{option} gives the struct {owner} the fields {Prose.Quote(first)} and {Prose.Quote(second)}, which are {same}",
            $"Choose another name for one");
    }

    private static string Entries(int count) => Prose.Count(count, "entry", "entries");
}
