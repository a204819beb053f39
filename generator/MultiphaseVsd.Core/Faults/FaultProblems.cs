using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Faults;

/// <summary>Every message about a request for post-fault references.</summary>
internal static class FaultProblems
{
    private static readonly Mention MaxOpenPhases = new(nameof(OpenPhaseOptions.MaxOpenPhases));

    public static ProblemException GivenMatrix() => OptionProblems.Conflict(
        OptionProblems.Matrix, $"open-phase references, which need a known winding", $"Remove one of the two");

    public static ProblemException TooManyPhases(int phases) => new(
        Rule.OpenPhaseLimit,
        OptionProblems.Phases,
        $"Open-phase references cover at most {FaultPlan.MostPhases} phases, and {OptionProblems.Phases} is {phases}",
        $"Use fewer phases, or do without the references");

    public static ProblemException MaxOpenPhasesOutOfRange(int value, int most) => new(
        Rule.OpenPhaseLimit,
        MaxOpenPhases,
        $"{MaxOpenPhases} is {value}",
        $"Use a number from 1 to {most}, which keeps within the phase count and {FaultPlan.MostCombinations} combinations");
}
