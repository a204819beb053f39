using System.CommandLine;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Tool.Reports;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd states</c>.</summary>
internal sealed class StatesVerb() : TextVerb(
    "Prints the voltage of each switching state of a two-level inverter, for one DC volt, as CSV.",
    "--phases 6 --asymmetric --neutral per-set")
{
    private readonly Option<string> neutral = DriveOptions.NeutralOption();

    protected override IEnumerable<Option> OwnOptions => [neutral];

    protected override string Print(ParseResult parsed, Transform transform, UserMessages messages)
    {
        var phases = transform.Winding.Phases;
        if (phases > SwitchingStates.MostPhases)
        {
            throw new InputException(
                $"--phases is {phases}, which has too many states to list. Use at most {SwitchingStates.MostPhases} phases.");
        }

        var stated = DriveOptions.ReadNeutral(parsed, neutral, transform, messages);
        return SwitchingStates.Print(new ModulationPlan(transform, new() { Neutral = stated }));
    }
}
