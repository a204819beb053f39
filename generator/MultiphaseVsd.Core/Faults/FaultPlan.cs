using System.Numerics;
using MathNet.Numerics;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Faults;

/// <summary>A checked request for post-fault references. Making one solves nothing, so a wrong one is refused at once.</summary>
internal sealed class FaultPlan
{
    public const int MostPhases = 64;
    public const int MostCombinations = 4096;

    public const string DeratingMeaning =
        "The healthy amplitude over the largest phase amplitude. Multiply the alpha-beta current limit by it.";
    public const string LossFactorMeaning = "The copper loss over the healthy loss at the same alpha-beta current.";
    public const string ReferenceMeaning =
        "Completes an alpha-beta current so that the open phases carry nothing and the neutrals are satisfied.";

    /// <exception cref="ProblemException">An option is wrong, or does not go with the transform.</exception>
    public FaultPlan(Transform transform, OpenPhaseOptions options)
    {
        Check(transform, options);
        (Transform, Options) = (transform, options);
        var winding = transform.Winding;
        var phases = Enumerable.Range(0, winding.Phases).ToList();
        Healthy = [.. phases.Select(phase => winding.Wave(transform.Rows[0].Index, phase).ToComplex())];
        Neutrals = new(transform, options.Neutral ?? Neutral.PerSet);
    }

    public Transform Transform { get; }

    public OpenPhaseOptions Options { get; }

    /// <summary>Each phase's healthy current a·α + b·β, as a + ib. The same numbers are the α and β rows.</summary>
    public IReadOnlyList<Complex> Healthy { get; }

    public Neutrals Neutrals { get; }

    public string Assumption => $"Up to {Prose.Count(Options.MaxOpenPhases, "phase")} may be open. {Neutrals.Description}";

    /// <summary>Each component's multiples of α and of β, with α and β themselves.</summary>
    public IEnumerable<double> MatrixOf(Reference reference) =>
        Transform.MachinePlaneRows == 0 ? reference.Shares : [1, 0, 0, 1, .. reference.Shares];

    /// <summary>Each component from the variables <c>alpha</c> and <c>beta</c> and a stored record, in C# and C alike.</summary>
    /// <param name="entry">The expression that reads an entry of the record, from its index.</param>
    /// <param name="finish">What is done with each sum of products, if anything.</param>
    public List<string> ReferenceExpressions(Func<string, string> entry, Func<string, string>? finish = null)
    {
        string[] given = ["alpha", "beta"];
        var components = given.Take(Transform.MachinePlaneRows).ToList();

        // The shares follow the derating and the loss factor.
        for (var share = 2; components.Count < Healthy.Count; share += 2)
        {
            var sum = $"({entry(share.Text())} * alpha) + ({entry((share + 1).Text())} * beta)";
            components.Add(finish?.Invoke(sum) ?? sum);
        }

        return components;
    }

    /// <summary>The masks of open phases, from none upwards by their number.</summary>
    public IEnumerable<ulong> Combinations()
    {
        IEnumerable<ulong> WithOneMore(ulong mask) =>
            Enumerable.Range(0, Healthy.Count).Where(bit => mask >> bit == 0).Select(bit => mask | (1UL << bit));

        List<ulong> all = [0], level = [0];
        for (var open = 1; open <= Options.MaxOpenPhases; open++)
        {
            level = [.. level.SelectMany(WithOneMore)];
            all.AddRange(level);
        }

        return all;
    }

    public IEnumerable<string> NamesOf(ulong mask) => Transform.Names[Shape.Abc].Where((_, bit) => ((mask >> bit) & 1) != 0);

    /// <summary>What references of both kinds need.</summary>
    /// <exception cref="ProblemException">The matrix is a given one, or has too many phases.</exception>
    public static void RequireWinding(Transform transform, string feature)
    {
        if (transform.IsGiven)
        {
            throw OptionProblems.NeedsWinding(feature);
        }

        if (transform.Winding.Phases > MostPhases)
        {
            throw FaultProblems.TooManyPhases(transform.Winding.Phases, feature);
        }
    }

    private static void Check(Transform transform, OpenPhaseOptions options)
    {
        RequireWinding(transform, "open-phase operation");
        var n = transform.Winding.Phases;
        double Combinations(int open) => Enumerable.Range(1, open).Sum(count => Combinatorics.Combinations(n, count));
        var most = Enumerable.Range(1, n).TakeWhile(open => Combinations(open) <= MostCombinations).Count();
        if (options.MaxOpenPhases < 1 || options.MaxOpenPhases > most)
        {
            throw FaultProblems.MaxOpenPhasesOutOfRange(options.MaxOpenPhases, most);
        }

        // Beside the phases, their enum has None and the field in which every enum keeps its value.
        if (transform.Names[Shape.Abc].FirstOrDefault(name =>
            name == "value__" || name.Equals("None", StringComparison.OrdinalIgnoreCase)) is { } taken)
        {
            throw OptionProblems.NameReserved(NameRules.OptionThatNames(Shape.Abc), taken, "Phase");
        }
    }
}
