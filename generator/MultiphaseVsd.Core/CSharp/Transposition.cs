namespace MultiphaseVsd.Core.CSharp;

/// <summary>One call of <c>ILanes.Shuffle</c> on two results of the round before.</summary>
internal readonly record struct ShuffleStep(int Left, int Right, string Control);

/// <summary>
/// The shuffles between structs and one sample a lane, for any field count n. As many samples as a 128-bit chunk has lanes fill
/// exactly n chunks, so nothing is read or written twice, and no value meets another sample's in arithmetic.
/// </summary>
/// <remarks>
/// Doubles take one round of n shuffles. Floats take two, by way of vectors that hold the pair of numbers at an even offset q
/// together with the pair two samples on, at q + 2n. Their fields come out in the sample order 0, 2, 1, 3.
/// </remarks>
internal sealed class Transposition(int n, bool single)
{
    public IReadOnlyList<ShuffleStep[]> ToFields => single
        ?
        [
            Round(pair => TakePairs(2 * pair, (2 * pair) + (2 * n))),
            Round(f => Step(f / 2, (n + f) / 2, f % 2, 2 + (f % 2), (n + f) % 2, 2 + ((n + f) % 2))),
        ]
        : [Round(f => Step(f / 2, (n + f) / 2, f % 2, (n + f) % 2))];

    public IReadOnlyList<ShuffleStep[]> ToChunks => single
        ?
        [
            Round(pair => JoinFields(2 * pair, (2 * pair) + 1)),
            Round(chunk => JoinPairs(2 * chunk, (2 * chunk) + 1)),
        ]
        : [Round(chunk => Step(2 * chunk % n, ((2 * chunk) + 1) % n, 2 * chunk / n, ((2 * chunk) + 1) / n))];

    private ShuffleStep TakePairs(int first, int second) =>
        Step(first / 4, second / 4, first % 4, (first % 4) + 1, second % 4, (second % 4) + 1);

    private ShuffleStep JoinFields(int first, int second) =>
        Step(first % n, second % n, 2 * (first / n), (2 * (first / n)) + 1, 2 * (second / n), (2 * (second / n)) + 1);

    private ShuffleStep JoinPairs(int first, int second) =>
        Step(first % n, second % n, first / n, 2 + (first / n), second / n, 2 + (second / n));

    private ShuffleStep[] Round(Func<int, ShuffleStep> step) => [.. Enumerable.Range(0, n).Select(step)];

    private ShuffleStep Step(int left, int right, params IEnumerable<int> lanes) =>
        new(
            left,
            right,
            "0b" + string.Join("_", lanes.Reverse().Select(lane => Convert.ToString(lane, 2).PadLeft(single ? 2 : 1, '0'))));
}
