using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Tests.Identification.Printed;

namespace MultiphaseVsd.Tests.Identification;

public class IdentifyPropertyTests
{
    private static readonly double[] Factors = [1, -1, 0.5, 3, Math.Sqrt(2)];

    [Theory]
    [InlineData(3, false)]
    [InlineData(4, true)]
    [InlineData(7, false)]
    public void Any_options_come_back_from_their_rounded_matrix(int digits, bool inverse)
    {
        foreach (var spec in Draw(mostPhases: 24, seed: (ulong)digits))
        {
            var report = AssertRebuilt(spec, Lines(spec, inverse), inverse, digits);
            var names = report.Spec.ToTransform().Names[Shape.AlphaBeta];

            // Options without SetDegrees are preferred, even if they need another order of the rows.
            var isSimpler = spec.SetDegrees is not null && report.Spec.SetDegrees is null;
            Assert.True(isSimpler
                || report.Rows.SequenceEqual(names.Select(name => new Report.Line(name, 1))), $"{spec}: {report.Flags}");
        }
    }

    [Fact]
    public void Rows_may_be_shuffled_scaled_and_left_out()
    {
        var random = new Random(1);
        foreach (var spec in Draw(mostPhases: 18, seed: 5).Where(spec => !NeedsItsRowsInOrder(spec)))
        {
            var kept = spec.Planes == VsdPlanes.PerSet ? spec.Phases : 2;
            var lines = Lines(spec).Where((_, row) => row < kept || random.Next(4) > 0)
                .Select(line => (line, factor: Factors[random.Next(Factors.Length)]))
                .Select(each => Array.ConvertAll(each.line, entry => entry * each.factor)).ToArray();
            random.Shuffle(lines);
            AssertRebuilt(spec, lines, inverse: false, digits: 4);
        }
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(10)]
    [InlineData(0.9)]
    public void A_wrong_entry_is_named_wherever_it_stands(double slip)
    {
        var random = new Random(2);
        foreach (var spec in Draw(mostPhases: 15, seed: 6).Where(spec => spec.Phases > 4))
        {
            // A row of two entries could as well have its other entry wrong.
            var lines = Rounded(Lines(spec), digits: 4);
            var places = from row in Enumerable.Range(0, spec.Phases)
                         let large = Enumerable.Range(0, spec.Phases)
                             .Where(column => Math.Abs(lines[row][column]) > 0.4 * lines[row].Max(Math.Abs)).ToList()
                         where large.Count > 3 && spec.Planes != VsdPlanes.PerSet
                         from column in large
                         select (row, column);
            if (places.OrderBy(_ => random.Next()).Take(1).ToList() is [var (r, c)])
            {
                var right = lines[r][c];
                lines[r][c] = Math.Round(right * slip, 4);
                var report = Identify(Table(lines));
                var named = report.Wrong.Select(entry => (entry.Row, entry.Column));
                Assert.True(named.SequenceEqual([(r + 1, c + 1)]), $"{spec}, {r} {c}: {report.Flags} {string.Join(' ', named)}");
                Assert.Equal(right, report.Wrong[0].Expected, 2e-3 * lines[r].Max(Math.Abs));
            }
        }
    }

    [Theory]
    [InlineData(255, true, 3, 0.25)]
    [InlineData(240, true, 15, 17.5)]
    [InlineData(256, true, 1, null)]
    [InlineData(256, false, 4, null)]
    public void The_largest_windings_are_found_in_any_order(int n, bool asymmetric, int k, double? shift)
    {
        var zero = k > 1 ? VsdZeroSequence.PerSet : VsdZeroSequence.Harmonic;
        var spec = new Spec(n, asymmetric) { PhasesPerSet = k, SetShiftDegrees = shift, ZeroSequence = zero };
        double[] degrees = [.. Enumerable.Range(0, n).Select(coil => Oracle.CoilDegrees(spec, coil))];
        var random = new Random(n);
        random.Shuffle(degrees);
        var lines = Lines(spec with { PhaseDegrees = degrees });
        AssertRebuilt(spec, lines, inverse: false, digits: 4);

        // Of the planes of large sets, few can serve as α-β, and the search may end before it meets one.
        random.Shuffle(lines.AsSpan(k > 5 ? 2 : 0));
        AssertRebuilt(spec, lines, inverse: false, digits: 7);
    }

    [Fact]
    public void A_matrix_at_random_is_no_winding_s()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 600; trial++)
        {
            var n = 3 + (trial % 4);
            double[] Row() => [.. Enumerable.Range(0, n).Select(_ => (2 * random.NextDouble()) - 1)];
            var table = Table(Rounded([.. Enumerable.Range(0, n).Select(_ => Row())], digits: 3));
            Assert.Contains("no options give this matrix", Run(table, "identify", "FILE").Error);
        }
    }

    /// <summary>Such sets' angles can only be read from their own α and β, as the file writes them.</summary>
    private static bool NeedsItsRowsInOrder(Spec spec) =>
        spec is { SetDegrees: not null, Planes: VsdPlanes.PerSet, ZeroSequence: VsdZeroSequence.Harmonic };

    /// <summary>Beyond five sets at angles of their own, the columns must meet the sets in their order.</summary>
    private static IEnumerable<Spec> Draw(int mostPhases, ulong seed) => Spec.Any(mostPhases).Take(150, seed)
        .Select(spec => spec.SetDegrees is { Length: > 5 } ? spec with { PhaseDegrees = null } : spec);

    /// <summary>The oracle, given the answer's options and factors, must come back to the lines.</summary>
    private static Report AssertRebuilt(Spec spec, double[][] lines, bool inverse, int digits)
    {
        lines = Rounded(lines, digits);
        var report = Identify(Table(inverse ? Transposed(lines) : lines));
        lines = report.Inverse == inverse ? lines : Transposed(lines);
        var ours = report.Spec.ToTransform().Names[Shape.AlphaBeta].Zip(Lines(report.Spec, report.Inverse)).ToDictionary();
        Assert.True(report.Wrong.Length == 0, $"{spec}: {report.Flags} has wrong entries");
        Assert.Equal(lines.Length, report.Rows.DistinctBy(row => row.Component).Count());
        foreach (var (line, row) in lines.Zip(report.Rows))
        {
            var miss = line.Zip(ours[row.Component], (found, exact) => Math.Abs(found - (row.Factor * exact))).Max();
            var allowed = Math.Max(15 * Math.Pow(10, -digits), 3e-4) * line.Max(Math.Abs);
            Assert.True(miss <= allowed, $"{spec}: {report.Flags} misses {row.Component} by {miss}");
        }

        return report;
    }
}
