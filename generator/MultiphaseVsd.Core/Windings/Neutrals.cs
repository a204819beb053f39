using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Has the names and values of the runtime's <c>VsdNeutral</c>.</summary>
internal enum Neutral
{
    PerSet,
    Common,
    Independent,
}

/// <summary>Which phases share a neutral. Their currents sum to zero, and their voltages may move together.</summary>
internal sealed class Neutrals
{
    private const int MostGroupsToName = 5;

    private readonly Transform transform;

    /// <exception cref="ProblemException">The winding cannot have such neutrals.</exception>
    public Neutrals(Transform transform, Neutral kind)
    {
        var winding = transform.Winding;
        OptionRules.RequireDefined(kind, nameof(Neutral));
        if (!Possible(winding).Contains(kind))
        {
            throw OptionProblems.Conflict(Setting(kind), $"one phase per set", $"Use {Setting(Neutral.Independent)}");
        }

        (this.transform, Kind) = (transform, kind);
        Groups = kind switch
        {
            Neutral.PerSet => [.. Enumerable.Range(0, winding.Sets).Select(winding.ColumnsOf)],
            Neutral.Common => [[.. Enumerable.Range(0, winding.Phases)]],
            _ => [],
        };
    }

    public Neutral Kind { get; }

    /// <summary>The columns that share each neutral, two or more. There are none for <see cref="Neutral.Independent"/>.</summary>
    public IReadOnlyList<int[]> Groups { get; }

    /// <summary>All columns, group by group.</summary>
    public IEnumerable<int> Legs =>
        Groups.Count == 0 ? Enumerable.Range(0, transform.Winding.Phases) : Groups.SelectMany(group => group);

    /// <summary>The columns in each group; 1 if there are no groups.</summary>
    public int GroupSize => Groups.Count == 0 ? 1 : Groups[0].Length;

    /// <summary>Whether each set's currents sum to zero, as <c>Sensors</c> and <c>LineToLine</c> assume.</summary>
    public bool IsolateEachSet => Groups.Count == transform.Winding.Sets;

    /// <summary>A sentence that says which phases share a neutral.</summary>
    public string Description => Groups.Count switch
    {
        0 => "No phases share an isolated neutral.",
        1 => $"All {transform.Winding.Phases.Text()} phases share one isolated neutral.",
        _ => $"Each set has its own isolated neutral: {NamedGroups()}.",
    };

    /// <summary>The neutrals for an attribute that has no default. One set needs no statement, having one neutral.</summary>
    /// <param name="transform">The winding.</param>
    /// <param name="own">What the attribute states.</param>
    /// <param name="ofClass">What the class's attributes state, if any does.</param>
    /// <exception cref="ProblemException">The neutral is wrong or missing, or the two disagree.</exception>
    public static Neutrals Agreed(Transform transform, Neutral? own, Neutral? ofClass)
    {
        var winding = transform.Winding;
        var neutrals = new Neutrals(transform, own ?? ofClass ?? (winding.Sets == 1 ? Neutral.PerSet : throw Missing(winding)));
        if (ofClass is { } other && other != neutrals.Kind)
        {
            throw OptionProblems.Conflict(
                Setting(neutrals.Kind),
                $"another attribute's {Setting(other)}",
                $"State the machine's neutral once: on [VsdOpenPhase] if the class has that, since its default is PerSet");
        }

        return neutrals;
    }

    /// <summary>The neutrals that a winding can have.</summary>
    public static IEnumerable<Neutral> Possible(Winding winding) =>
        winding.PhasesPerSet == 1 ? [Neutral.Independent] : [Neutral.PerSet, Neutral.Common, Neutral.Independent];

    public static Mention Setting(Neutral neutral) => new(nameof(Neutral), neutral.ToString());

    /// <summary>
    /// Whoever writes out "a neutral for each set" for 6, 9, 12 … phases most likely has sets of three, and gets one set unless
    /// they say so. Null if there is no such doubt.
    /// </summary>
    public static ProblemException? Advice(Winding winding, Neutral? stated)
    {
        var n = winding.Phases;
        if (stated != Neutral.PerSet || winding.Sets > 1 || n == 3 || n % 3 != 0)
        {
            return null;
        }

        var setsOfThree = new Mention(nameof(TransformOptions.PhasesPerSet), "3");
        return new(
            Rule.OneNeutral,
            Setting(Neutral.PerSet),
            $"{Setting(Neutral.PerSet)} gives one neutral for all {n} phases, since they are one set",
            $"Set {setsOfThree} for {n / 3} sets with a neutral each, or use {Setting(Neutral.Common)} if there is only one");
    }

    private static ProblemException Missing(Winding winding)
    {
        var option = new Mention(nameof(Neutral));
        var (perSet, common, independent) = (Setting(Neutral.PerSet), Setting(Neutral.Common), Setting(Neutral.Independent));
        if (winding.PhasesPerSet == 1)
        {
            return new(
                Rule.NeutralMissing,
                option,
                $"{option} is not set, and a set of one phase has no neutral",
                $"Use {independent}, which feeds each phase against the DC link's midpoint");
        }

        return new(
            Rule.NeutralMissing,
            option,
            $"{option} is not set, and a wrong guess would drive a large current between the {winding.Sets} sets",
            $"Use {perSet} for an isolated neutral on each, {common} if they are joined, or {independent} if there is none");
    }

    private string NamedGroups()
    {
        var names = transform.Names[Shape.Abc];
        var groups = Groups.Take(MostGroupsToName).Select(group => Prose.List(group.Select(column => names[column]), "and"));
        return string.Join("; ", groups) + (Groups.Count > MostGroupsToName ? "; and so on" : "");
    }
}
