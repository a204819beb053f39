using System.CommandLine;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The options that stand for the attributes beside <c>[VsdTransform]</c>.</summary>
internal sealed class DriveOptions
{
    private readonly Option<string> maxOpenPhases =
        Text("--max-open-phases", "COUNT", "Adds post-fault references for up to so many open phases.");

    private readonly Option<string> neutral = Choice<Neutral>("--neutral", "Which currents sum to zero after a fault.");

    public IEnumerable<Option> All => [maxOpenPhases, neutral];

    /// <summary>Either option stands for <c>[VsdOpenPhase]</c>, with the other at its default.</summary>
    public Drive Read(ParseResult parsed, Transform transform)
    {
        if (parsed.GetValue(maxOpenPhases) is null && parsed.GetValue(neutral) is null)
        {
            return new(transform);
        }

        var options = new OpenPhaseOptions
        {
            MaxOpenPhases = parsed.Whole(maxOpenPhases) ?? 1,
            Neutral = parsed.Choice<Neutral>(neutral),
        };
        return new(transform) { Faults = new FaultPlan(transform, options) };
    }
}
