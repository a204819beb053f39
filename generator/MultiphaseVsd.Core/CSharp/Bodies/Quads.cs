using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// The phases of one sample, four to a vector. Where one method stores them so and the next loads them so, the JIT keeps them
/// in registers between the two.
/// </summary>
internal sealed class Quads(EmitterContext context)
{
    public const int Lanes = 4;
    public const string Steps = Runtime + "Quad";
    public const string Vectors = Simd + "Vector128";
    public const string Type = Vectors + "<float>";

    private readonly List<string> fields = context.Fields(Shape.Abc);

    /// <summary>The fields in each vector.</summary>
    public List<int[]> All { get; } = ByFour([.. Enumerable.Range(0, context.Phases)]);

    /// <summary>Some items, four at a time. The last is repeated to fill its vector.</summary>
    public static List<T[]> ByFour<T>(IReadOnlyList<T> items) =>
    [
        .. Enumerable.Range(0, (items.Count + Lanes - 1) / Lanes).Select(quad =>
            Enumerable.Range(quad * Lanes, Lanes).Select(index => items[Math.Min(index, items.Count - 1)]).ToArray()),
    ];

    /// <summary>The name of one of several vectors.</summary>
    public static string Name(string stem, int quad) => stem + (quad + 1).Text();

    /// <summary>A vector of four values, each given by its place in the vectors that are named after a stem.</summary>
    public static string Pick(string stem, int[] places) => string.Join(" | ", places.Select(place => place / Lanes).Distinct()
        .Select(quad => Shuffle(Name(stem, quad), [.. places.Select(place => place / Lanes == quad ? place % Lanes : -1)])));

    /// <summary>Four neighbouring fields of a sample as a vector, or fewer of which the last is repeated.</summary>
    public string Load(string sample, int[] quad) => IsWhole(quad)
        ? $"{Steps}.Load(in {sample}.{fields[quad[0]]})"
        : Enumerable.Range(0, quad.Distinct().Count() - 1).Aggregate(
            $"{Vectors}.Create({sample}.{fields[quad[Lanes - 1]]})",
            (vector, lane) => $"{Vectors}.WithElement({vector}, {lane.Text()}, {sample}.{fields[quad[lane]]})");

    public void Store(string sample, int[] quad, string vector) => context.Writer.Lines(IsWhole(quad)
        ? [$"{Steps}.Store({vector}, ref {sample}.{fields[quad[0]]});"]
        : quad.Distinct().Select((field, lane) => $"{sample}.{fields[field]} = {vector}[{lane.Text()}];"));

    private static bool IsWhole(int[] quad) => quad.Distinct().Count() == Lanes;

    private static string Shuffle(string vector, int[] lanes) =>
        lanes is [0, 1, 2, 3] ? vector : $"{Steps}.Pick({vector}, {string.Join(", ", lanes.Select(NumberText.Text))})";
}
