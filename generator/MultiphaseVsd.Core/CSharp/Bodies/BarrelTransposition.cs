using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// The shuffles between one sample a lane and 16 structs of n floats, which fill n whole vectors. n is odd, or four.
/// </summary>
/// <remarks>
/// If n is odd, each lane holds each field in exactly one of the vectors. So lane l has only to move l mod n vectors on,
/// which takes one round of blends for each bit of that distance, as in a barrel shifter. The last round also puts the samples
/// in the order that <see cref="Transposition"/> has, so that both take the same angles. Four fields are first parted into two
/// pairs instead.
/// </remarks>
internal sealed class BarrelTransposition
{
    private const int Lanes = 16;

    /// <summary>Before and after each round: for each vector and lane, the offset of its number from the first struct.</summary>
    private readonly List<int[][]> stages;

    public BarrelTransposition(int n)
    {
        int[][] Stage(Func<int, int, int> offset) =>
        [
            .. Enumerable.Range(0, n).Select(vector => Enumerable.Range(0, Lanes).Select(lane => offset(vector, lane)).ToArray()),
        ];
        int OffsetOf(int field, int lane) =>
            Enumerable.Range(0, n).Select(vector => (Lanes * vector) + lane).First(offset => offset % n == field % n);

        stages = [Stage((vector, lane) => (Lanes * vector) + lane)];
        for (var moved = 2; moved < n; moved *= 2)
        {
            stages.Add(Stage(n == 4 ? InPairs : (vector, lane) => OffsetOf(vector + (lane % n / moved * moved), lane)));
        }

        int[] order = [0, 2, 1, 3];
        stages.Add(Stage((field, lane) => (n * ((lane / 4 * 4) + order[lane % 4])) + field));
    }

    public IReadOnlyList<ShuffleStep[]> ToFields => [.. stages.Zip(stages.Skip(1), Round)];

    public IReadOnlyList<ShuffleStep[]> ToVectors => [.. stages.Skip(1).Zip(stages, Round).Reverse()];

    /// <summary>Each vector holds two of four fields, of half the samples.</summary>
    private static int InPairs(int vector, int lane) =>
        (2 * Lanes * (vector / 2)) + (4 * (lane / 2)) + (2 * (vector % 2)) + (lane % 2);

    private static ShuffleStep[] Round(int[][] before, int[][] after) => [.. after.Select(vector => Step(before, vector))];

    private static ShuffleStep Step(int[][] before, int[] wanted)
    {
        var sources = Enumerable.Range(0, before.Length).Where(vector => before[vector].Intersect(wanted).Any()).ToList();
        int[] both = [.. before[sources[0]], .. before[sources[1]]];
        var places = Array.ConvertAll(wanted, offset => Array.IndexOf(both, offset));
        var staysInLane = Enumerable.Range(0, Lanes).All(lane => places[lane] % Lanes == lane);
        var mask = string.Concat(Enumerable.Reverse(places).Select(place => (place / Lanes).Text()));
        return staysInLane
            ? new("wide.Blend", sources[0], sources[1], "0b" + mask)
            : new("wide.Pick", sources[0], sources[1], string.Join(", ", places.Select(NumberText.Text)));
    }
}
