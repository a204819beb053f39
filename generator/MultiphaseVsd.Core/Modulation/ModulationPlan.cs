using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Modulation;

/// <summary>A checked request for a modulator: the phases that share each neutral, and the voltage that they can reach.</summary>
internal sealed class ModulationPlan
{
    public const string LinearLimitMeaning =
        "The largest amplitude of a balanced set, in peak phase volts for each DC volt, that is never cut with MinMax.";

    /// <summary>Checks the request. The neutrals are as in <see cref="Neutrals.Agreed"/>.</summary>
    /// <exception cref="ProblemException">The neutral is wrong or missing, or the matrix is a given one.</exception>
    public ModulationPlan(Transform transform, NeutralOptions options, Neutral? ofClass = null)
    {
        if (transform.IsGiven)
        {
            throw OptionProblems.NeedsWinding("modulation");
        }

        Transform = transform;
        Neutrals = Neutrals.Agreed(transform, options.Neutral, ofClass);
    }

    public Transform Transform { get; }

    public Neutrals Neutrals { get; }

    /// <summary>
    /// The fields of <c>Abc</c> that share each neutral, two or more. None if each is fed against the midpoint.
    /// </summary>
    public IReadOnlyList<int[]> Groups => Neutrals.Groups;

    /// <summary>The DC link must cover the amplitude between any two phases of a group, or twice that of a phase alone.</summary>
    public Real LinearLimit => Groups.Count == 0 ? 0.5 : Real.One / LongestSquaredChord().Sqrt();

    public string Assumption =>
        Groups.Count > 0 ? Neutrals.Description : "Each phase is fed against the DC link's midpoint, so no offset is added.";

    /// <summary>The phase voltages for some duties, as a share of the DC voltage.</summary>
    public Real[] Voltages(IReadOnlyList<int> duties)
    {
        Real[] voltages = [.. duties.Select(duty => (Real)(duty - 0.5))];
        foreach (var group in Groups)
        {
            var mean = (Real)group.Sum(phase => duties[phase]) / group.Length;
            Array.ForEach(group, phase => voltages[phase] = duties[phase] - mean);
        }

        return voltages;
    }

    private Real LongestSquaredChord()
    {
        var longest = Real.Zero;
        foreach (var group in Groups)
        {
            var phasors = group.Select(phase => Transform.Winding.Wave(1, phase)).ToList();
            foreach (var (a, b) in phasors.SelectMany((a, index) => phasors.Take(index).Select(b => (a, b))))
            {
                var (x, y) = (a.Cos - b.Cos, a.Sin - b.Sin);
                var squared = (x * x) + (y * y);
                longest = squared.High > longest.High ? squared : longest;
            }
        }

        return longest;
    }
}
