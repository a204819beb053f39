using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Faults;

/// <summary>Every message about a request for post-fault references.</summary>
internal static class FaultProblems
{
    private static readonly Mention MaxOpenPhases = new(nameof(OpenPhaseOptions.MaxOpenPhases));

    public static ProblemException TooManyPhases(int phases, string feature) => new(
        Rule.OpenPhaseLimit,
        OptionProblems.Phases,
        $"{OptionProblems.Phases} is {phases}, and {feature} covers at most {FaultPlan.MostPhases} phases",
        $"Use fewer phases, or do without it");

    public static ProblemException MaxOpenPhasesOutOfRange(int value, int most) => new(
        Rule.OpenPhaseLimit,
        MaxOpenPhases,
        $"{MaxOpenPhases} is {value}",
        $"Use a number from 1 to {most}, which keeps within the phase count and {FaultPlan.MostCombinations} combinations");
}
