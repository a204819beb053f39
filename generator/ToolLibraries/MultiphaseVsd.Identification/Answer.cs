using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>What one line of the file is.</summary>
/// <param name="Index">The component's place in the matrix that the options give, from 0.</param>
/// <param name="Name">Its field.</param>
/// <param name="Factor">The line is this times the component's.</param>
/// <param name="Doubt">By what share the file's digits leave the factor open.</param>
internal sealed record Component(int Index, string Name, double Factor, double Doubt)
{
    /// <summary>The number of its plane, from 0; null for a single axis.</summary>
    public int? Plane { get; init; }

    public bool HasFactor(double factor) => Math.Abs(Factor - factor) <= Doubt * Math.Abs(factor);
}

/// <summary>An entry that departs from the winding. Its row and column are the file's, from 1.</summary>
internal sealed record WrongEntry(int Row, int Column, double Found, double Expected);

/// <summary>Options that give a file's matrix.</summary>
/// <param name="Options">Only those that differ from their defaults are set.</param>
/// <param name="IsInverse">Whether the lines are the file's columns, and belong to the inverse.</param>
/// <param name="Components">One for each line.</param>
/// <param name="Wrong">In the file's order.</param>
internal sealed record Answer(
    TransformOptions Options, bool IsInverse, IReadOnlyList<Component> Components, IReadOnlyList<WrongEntry> Wrong)
{
    /// <summary>Whether the file's columns are the fields of <c>Sensors</c>.</summary>
    public bool IsOfSensors { get; init; }

    /// <summary>The same columns as rows of the forward matrix, if α has that one's gain and not the inverse's.</summary>
    public Answer? Transposed { get; init; }

    /// <summary>The number of the plane that the file starts with, if that is not α-β.</summary>
    public int? OtherFirstPlane =>
        Components is [{ Plane: > 0 and var plane }, var second, ..] && second.Plane == plane ? plane : null;

    /// <summary>The component that α is, or the first set's α.</summary>
    public Component? Alpha => Components.FirstOrDefault(component => component.Index == 0);

    /// <summary>Whether the lines are the first components, in their order.</summary>
    public bool IsInOrder => Components.Select((component, line) => component.Index == line).All(same => same);

    /// <summary>The lowest is the best. The last two terms only settle ties.</summary>
    public IComparable Rank => (
        Wrong.Count,
        Components.Count - LongestRun(),
        Components.Any(component => component.Index >= Components.Count),
        DifferentFactors(),
        !Components.All(component => component.HasFactor(1)),
        OptionText.Of(Options).Count(),
        Components.Count(component => component.Factor < 0),
        OptionText.Of(Options).Sum(option => option.Values.Sum(value => value.Length + 1)));

    /// <summary>The most lines that are in order among themselves.</summary>
    private int LongestRun()
    {
        List<int> lowestEnds = [];
        foreach (var component in Components)
        {
            var length = ~lowestEnds.BinarySearch(component.Index);
            lowestEnds.Insert(length, component.Index);
            lowestEnds.RemoveRange(length + 1, Math.Min(1, lowestEnds.Count - length - 1));
        }

        return lowestEnds.Count;
    }

    private int DifferentFactors()
    {
        var sorted = Components.OrderBy(component => component.Factor).ToList();
        return 1 + sorted.Zip(sorted.Skip(1))
            .Count(pair => !pair.First.HasFactor(pair.Second.Factor) && !pair.Second.HasFactor(pair.First.Factor));
    }
}
