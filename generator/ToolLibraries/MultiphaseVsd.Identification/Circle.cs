namespace MultiphaseVsd.Identification;

/// <summary>
/// Two lines that are a cosine and a sine: with the right factors, each column's two entries lie on the unit circle. In the plane
/// of one set, those of the other sets are zero.
/// </summary>
/// <param name="First">The number of the earlier line, from 0.</param>
/// <param name="Second">That of the later one.</param>
/// <param name="Columns">Those that are not zero in both.</param>
/// <param name="Angles">With the first line as the cosine.</param>
internal sealed record Circle(int First, int Second, int[] Columns, Angles Angles)
{
    /// <summary>A wrong entry may hide a phase.</summary>
    public bool IsWhole => Columns.Length >= Angles.Degrees.Length - Line.MostAmiss(Angles.Degrees.Length);

    public bool HasGaps => Array.Exists(Angles.Degrees, double.IsNaN);

    /// <summary>Where most files have α and β: in their first two lines, or for each set in the next two.</summary>
    public static IEnumerable<Circle> InUsualPlaces(IReadOnlyList<Line> lines) =>
        Enumerable.Range(0, lines.Count / 2).SelectMany(plane => Through(lines, 2 * plane, (2 * plane) + 1))
            .TakeWhile(circle => circle.First == 0 || !circle.IsWhole);

    /// <summary>Neighbours come first.</summary>
    public static IEnumerable<Circle> Anywhere(IReadOnlyList<Line> lines) =>
        from gap in Enumerable.Range(1, lines.Count - 1)
        from first in Enumerable.Range(0, lines.Count - gap)
        from circle in Through(lines, first, first + gap)
        select circle;

    /// <summary>Two columns give the two factors. Where a wrong entry leaves a doubt, there are several circles.</summary>
    private static IEnumerable<Circle> Through(IReadOnlyList<Line> lines, int first, int second)
    {
        var pair = new Pair(lines[first], lines[second]);
        List<List<int>> best = [];
        foreach (var one in pair.MayBeCircle ? pair.X.Largest : [])
        {
            foreach (var other in pair.Y.Largest)
            {
                if (pair.Weights([one, other]) is { } weights && pair.Misses(weights) is { } misses
                    && !best.Exists(known => known.TrueForAll(misses.Contains)))
                {
                    best.RemoveAll(known => known.Count > misses.Count);
                    best.Add(misses);
                }
            }
        }

        foreach (var misses in best)
        {
            int[] columns = [.. Enumerable.Range(0, pair.X.Entries.Length).Where(column => !pair.IsZero(column))];
            int[] sound = [.. columns.Except(misses)];
            if (pair.Weights(sound) is { } weights)
            {
                yield return new(first, second, columns, pair.ToAngles(weights, sound));
            }
        }
    }

    private sealed record Pair(Line X, Line Y)
    {
        /// <summary>Between them they cover the machine, or else they belong to the same set.</summary>
        public bool MayBeCircle =>
            X.Zeros + Y.Zeros <= X.Entries.Length + Line.MostAmiss(X.Entries.Length) || !Array.TrueForAll(X.Largest, Y.IsZero);

        public bool IsZero(int column) => X.IsZero(column) && Y.IsZero(column);

        /// <summary>The p and q that bring p·x² + q·y² nearest to 1 in these columns; null if they do not settle it.</summary>
        public (double P, double Q)? Weights(ReadOnlySpan<int> columns)
        {
            double xx = 0, xy = 0, yy = 0, x = 0, y = 0;
            foreach (var column in columns)
            {
                var (a, b) = (X.Entries[column] * X.Entries[column], Y.Entries[column] * Y.Entries[column]);
                (xx, xy, yy, x, y) = (xx + (a * a), xy + (a * b), yy + (b * b), x + a, y + b);
            }

            var determinant = (xx * yy) - (xy * xy);
            var (p, q) = (((x * yy) - (y * xy)) / determinant, ((y * xx) - (x * xy)) / determinant);
            return determinant > 0.01 * xx * yy && p > 0.01 && q > 0.01 ? (p, q) : null;
        }

        /// <summary>The columns that lie off the circle; null if there are too many.</summary>
        public List<int>? Misses((double P, double Q) weights)
        {
            List<int>? misses = null;
            var (allowed, tolerance) = (Line.MostAmiss(X.Entries.Length), 3 * Spread(weights, X.Tolerance, Y.Tolerance));
            for (var column = 0; column < X.Entries.Length; column++)
            {
                var (x, y) = (X.Entries[column], Y.Entries[column]);
                if (Math.Abs((weights.P * x * x) + (weights.Q * y * y) - 1) > Math.Min(tolerance, 0.1) && !IsZero(column))
                {
                    (misses ??= []).Add(column);
                    if (misses.Count > allowed)
                    {
                        return null;
                    }
                }
            }

            return misses ?? [];
        }

        public Angles ToAngles((double P, double Q) weights, int[] columns)
        {
            var degrees = new double[X.Entries.Length];
            Array.Fill(degrees, double.NaN);
            var (x, y) = (Math.Sign(X.Scale) * Math.Sqrt(weights.P), Math.Sign(Y.Scale) * Math.Sqrt(weights.Q));
            foreach (var column in columns)
            {
                degrees[column] = double.RadiansToDegrees(Math.Atan2(y * Y.Entries[column], x * X.Entries[column]));
            }

            var (tolerance, rounding) = (Spread(weights, X.Tolerance, Y.Tolerance), Spread(weights, X.Unit, Y.Unit) / 2);
            return new(degrees, double.RadiansToDegrees(tolerance), double.RadiansToDegrees(rounding));
        }

        /// <summary>How far errors of the two entries can move a point of the circle.</summary>
        private static double Spread((double P, double Q) weights, double x, double y) =>
            Math.Sqrt((weights.P * x * x) + (weights.Q * y * y));
    }
}
