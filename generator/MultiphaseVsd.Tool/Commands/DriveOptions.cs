using System.CommandLine;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The options that stand for the attributes beside <c>[VsdTransform]</c>.</summary>
internal sealed class DriveOptions
{
    private readonly Option<bool> modulation = new("--modulation") { Description = "Adds the way from voltages to duty cycles." };

    private readonly Option<string> maxOpenPhases =
        Text("--max-open-phases", "COUNT", "Adds post-fault references for up to so many open phases.");

    private readonly Option<string> neutral = NeutralOption();

    public IEnumerable<Option> All => [modulation, maxOpenPhases, neutral];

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
        var (modulates, mostOpen) = (parsed.GetValue(modulation), parsed.Whole(maxOpenPhases));
        var stated = ReadNeutral(parsed, neutral, transform, messages);
        var drive = new Drive(transform);

        // Without a modulator, --neutral can only be meant for faults.
        if (mostOpen is not null || (stated is not null && !modulates))
        {
            var options = new OpenPhaseOptions { MaxOpenPhases = mostOpen ?? 1, Neutral = stated };
            drive = drive with { Faults = new FaultPlan(transform, options) };
        }

        if (modulates)
        {
            var plan = new ModulationPlan(transform, new() { Neutral = stated }, drive.Faults?.Neutrals.Kind);
            drive = drive with { Modulation = plan };
        }

        return drive;
    }
}
