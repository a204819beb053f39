using System.Runtime.CompilerServices;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Windings;

/// <summary>The messages about the order of the channels and the kind of planes.</summary>
internal static class WiringProblems
{
    private const int MostSuggestions = 3;

    private static readonly Mention PhaseDegrees = new(nameof(TransformOptions.PhaseDegrees));
    private static readonly Mention Planes = new(nameof(TransformOptions.Planes));
    private static readonly Mention Harmonics = new(nameof(TransformOptions.Harmonics));
    private static readonly Mention Asymmetric = new(nameof(TransformOptions.Asymmetric));
    private static readonly Mention PhasesPerSet = new(nameof(TransformOptions.PhasesPerSet));
    private static readonly Mention SetShiftDegrees = new(nameof(TransformOptions.SetShiftDegrees));
    private static readonly Mention SetDegrees = new(nameof(TransformOptions.SetDegrees));

    public static ProblemException WrongCount(int count, int phases) =>
        OptionProblems.WrongLength(PhaseDegrees, count, phases, "one angle for each phase");

    public static ProblemException NoPhaseAt(int entry, Winding winding, TransformOptions options)
    {
        var degrees = options.PhaseDegrees!;
        var angle = Binary.IsFinite(degrees[entry]) ? NumberText.Shortest(degrees[entry]) : "not finite";
        var angles = string.Join(", ", Enumerable.Range(0, winding.Phases).Select(winding.Degrees).Select(NumberText.Brief));
        var opposite = winding.PhasesPerSet == 1 ? ", or opposite" : "";
        return new(
            Rule.PhaseDegrees,
            PhaseDegrees,
            $"Entry {entry + 1} of {PhaseDegrees} is {angle}, where no phase is left. The phases lie at {angles}{opposite}",
            Remedy(degrees, options));
    }

    public static ProblemException PlanesNeedSets(Planes planes, Winding winding) => OptionProblems.Conflict(
        Planes with { Value = planes.ToString() },
        $"{Prose.Count(winding.Sets, "set")} of {Prose.Count(winding.PhasesPerSet, "phase")}",
        $"Remove it, or use two or more sets whose {PhasesPerSet} is odd and at least 3");

    public static ProblemException PlanesWithHarmonics(Planes planes) => OptionProblems.Conflict(
        Planes with { Value = planes.ToString() }, $"{Harmonics}, which orders harmonic planes", $"Remove one of the two");

    private static FormattableString Remedy(IReadOnlyList<double> degrees, TransformOptions options)
    {
        var fits = WindingSearch.Fitting(degrees).Take(MostSuggestions).Select(fit => Settings(fit, options)).ToList();
        if (fits.Count == 0)
        {
            return $"Give each of them once, in electrical degrees from the phase at 0 and within {Wiring.ToleranceDegrees}";
        }

        return $"The angles would fit with {Join(fits, "; or with ")}";
    }

    /// <summary>What the options must say to describe a winding. Defaults that the user has left alone are not named.</summary>
    private static FormattableString Settings(TransformOptions fit, TransformOptions given)
    {
        List<FormattableString> settings = [];
        void State(Mention option, string? value, bool isGiven)
        {
            if (value is not null)
            {
                settings.Add($"{option with { Value = value }}");
            }
            else if (isGiven)
            {
                settings.Add($"no {option}");
            }
        }

        State(Asymmetric, fit.Asymmetric ? "true" : null, isGiven: true);
        var (k, stated) = (fit.PhasesPerSet, given.PhasesPerSet ?? OptionRules.UsualSetSize(fit.Phases!.Value, fit.Asymmetric));
        var mustChange = fit.Asymmetric ? stated != k : stated == 1;
        State(PhasesPerSet, mustChange ? (k ?? fit.Phases!.Value).Text() : null, isGiven: false);
        State(SetShiftDegrees, fit.SetShiftDegrees is { } shift ? NumberText.Brief(shift) : null, given.SetShiftDegrees != null);
        var listed = fit.SetDegrees is { } sets ? string.Join(",", sets.Select(NumberText.Brief)) : null;
        State(SetDegrees, listed, given.SetDegrees != null);
        return Join(settings, " and ");
    }

    private static FormattableString Join(List<FormattableString> parts, string separator)
    {
        var format = string.Join(separator, parts.Select((_, index) => $"{{{index.Text()}}}"));
        return FormattableStringFactory.Create(format, [.. parts]);
    }
}
