using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.Windings.Neutrals;

namespace MultiphaseVsd.Core.Modulation;

/// <summary>Every message about a request for a modulator.</summary>
internal static class ModulationProblems
{
    private static readonly Mention Option = new(nameof(ModulationOptions.Neutral));

    public static ProblemException GivenMatrix() => OptionProblems.Conflict(
        OptionProblems.Matrix, $"modulation, which needs a known winding", $"Remove one of the two");

    public static ProblemException NeutralMissing(Winding winding)
    {
        var (perSet, common, independent) = (Setting(Neutral.PerSet), Setting(Neutral.Common), Setting(Neutral.Independent));
        if (winding.PhasesPerSet == 1)
        {
            return new(
                Rule.NeutralMissing,
                Option,
                $"{Option} is not set, and a set of one phase has no neutral",
                $"Use {independent}, which feeds each phase against the DC link's midpoint");
        }

        return new(
            Rule.NeutralMissing,
            Option,
            $"{Option} is not set, and a wrong guess would drive a large current between the {winding.Sets} sets",
            $"Use {perSet} for an isolated neutral on each, {common} if they are joined, or {independent} if there is none");
    }

    public static ProblemException Disagreement(Neutral own, Neutral ofFaults) => OptionProblems.Conflict(
        Setting(own),
        $"open-phase references for {Setting(ofFaults)}",
        $"State the machine's neutral once, on [VsdOpenPhase]");
}
