using System.CommandLine;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The options that stand for the attributes beside <c>[VsdTransform]</c>.</summary>
/// <param name="offersModulation">Whether the language has a modulator.</param>
internal sealed class DriveOptions(bool offersModulation = true)
{
    private readonly Option<bool> modulation = new("--modulation") { Description = "Adds the way from voltages to duty cycles." };

    private readonly Option<string> maxOpenPhases =
        Text("--max-open-phases", "COUNT", "Adds post-fault references for up to so many open phases.");

    private readonly Option<bool> sharing = new("--sharing") { Description = "Adds references that share the load by weights." };
    private readonly Option<string> neutral = NeutralOption();

    public IEnumerable<Option> All =>
        offersModulation ? [modulation, maxOpenPhases, sharing, neutral] : [maxOpenPhases, sharing, neutral];

    public static Option<string> NeutralOption() =>
        Text("--neutral", Spellings<Neutral>(), "Which phases share a neutral: each set, all, or none.");

    /// <summary>Reads <see cref="NeutralOption"/>, and warns if it is unlikely to mean what the user wants.</summary>
    public static Neutral? ReadNeutral(ParseResult parsed, Option<string> option, Transform transform, UserMessages messages)
    {
        var stated = parsed.ChoiceIfGiven<Neutral>(option);
        if (Neutrals.Advice(transform.Winding, stated) is { } advice)
        {
            messages.Warn(Flags.Describe(advice));
        }

        return stated;
    }

    public Drive Read(ParseResult parsed, Transform transform, UserMessages messages)
    {
        var (modulates, shares) = (offersModulation && parsed.GetValue(modulation), parsed.GetValue(sharing));
        var (mostOpen, stated) = (parsed.Whole(maxOpenPhases), ReadNeutral(parsed, neutral, transform, messages));

        // On its own, --neutral can only be meant for faults.
        var faults = mostOpen is not null || (stated is not null && !modulates && !shares)
            ? new FaultPlan(transform, new() { MaxOpenPhases = mostOpen ?? 1, Neutral = stated })
            : null;
        var options = new NeutralOptions { Neutral = stated };
        return new(transform)
        {
            Faults = faults,
            Modulation = modulates ? new(transform, options, faults?.Neutrals.Kind) : null,
            Sharing = shares ? new(transform, options, faults?.Neutrals.Kind) : null,
        };
    }
}
