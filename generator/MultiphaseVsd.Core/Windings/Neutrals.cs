using MultiphaseVsd.Core.Diagnostics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Has the names and values of the runtime's <c>VsdNeutral</c>.</summary>
internal enum Neutral
{
    PerSet,
    Common,
    Independent,
}

/// <summary>Which phases share a neutral. Their currents sum to zero, and their voltages may move together.</summary>
internal static class Neutrals
{
    /// <summary>The columns of each group; no group at all for <see cref="Neutral.Independent"/>.</summary>
    /// <exception cref="ProblemException">The winding cannot have such neutrals.</exception>
    public static IReadOnlyList<int[]> Groups(Winding winding, Neutral neutral)
    {
        OptionRules.RequireDefined(neutral, nameof(Neutral));
        if (neutral == Neutral.Independent)
        {
            return [];
        }

        if (winding.PhasesPerSet == 1)
        {
            throw OptionProblems.Conflict(
                new(nameof(Neutral), neutral.ToString()),
                $"one phase per set",
                $"Use {new Mention(nameof(Neutral), nameof(Neutral.Independent))}");
        }

        if (neutral == Neutral.Common)
        {
            return [[.. Enumerable.Range(0, winding.Phases)]];
        }

        return [.. Enumerable.Range(0, winding.Sets).Select(winding.ColumnsOf)];
    }
}
