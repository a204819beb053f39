using System.Globalization;

namespace MultiphaseVsd.Tests.Support;

/// <summary>
/// The transforms as docs/conventions.md states them, by dense products in 28 digits. It shares nothing with the product.
/// </summary>
internal sealed class Oracle
{
    private const decimal Pi = 3.1415926535897932384626433833m;

    private readonly Spec spec;
    private readonly Dictionary<decimal, decimal> cosines = [];

    /// <summary>For each field of Abc, its phase s·k + j of the winding, and −1 if that is reversed.</summary>
    private readonly List<(int Coil, int Sign)> wiring;

    public Oracle(Spec spec)
    {
        this.spec = spec;
        wiring = Wire(spec);
        Forward = [.. Rows().Select(row => wiring.Select(phase => phase.Sign * row[phase.Coil]).ToArray())];
        Inverse = spec.Matrix is null ? ScaledTranspose(Forward) : GaussJordan(Forward);
    }

    public decimal[][] Forward { get; }

    public decimal[][] Inverse { get; }

    public int PhasesPerSet => SetSize(spec);

    public static List<int> PlanesOf(Spec spec)
    {
        var period = spec.Asymmetric ? 2 * spec.Phases : spec.Phases;
        var first = spec.Harmonics ?? [];
        var usual = Enumerable.Range(1, spec.Phases)
            .Where(h => 2 * h < period && (!spec.Asymmetric || h % 2 == 1) && !IsDropped(spec, h));
        return
        [
            .. first.Where(h => !IsDropped(spec, h)),
            .. usual.Where(h => !first.Any(given => (given - h) % period == 0 || (given + h) % period == 0))
        ];
    }

    /// <summary>A cast would keep only 15 digits.</summary>
    public static decimal Exactly(double value) =>
        decimal.Parse(value.ToString("E27", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);

    public static double Rounded(decimal value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static decimal CosineOfDegrees(decimal degrees)
    {
        var (sum, radians) = (0m, (degrees - (360 * Math.Round(degrees / 360))) / 180 * Pi);
        for (var (order, term) = (0, 1m); term != 0; order += 2, term *= -radians * radians / (order * (order - 1)))
        {
            sum += term;
        }

        return Math.Abs(sum) < 1e-24m ? 0 : sum;
    }

    public static decimal[] Multiply(decimal[][] matrix, IReadOnlyList<decimal> values) =>
        [.. matrix.Select(row => row.Zip(values, decimal.Multiply).Sum())];

    public static int SetSize(Spec spec) =>
        spec.PhasesPerSet ?? (spec.Asymmetric
            ? Enumerable.Range(3, spec.Phases).FirstOrDefault(k => k % 2 == 1 && spec.Phases % k == 0, 1)
            : spec.Phases);

    /// <summary>The real angle of phase s·k + j of the winding.</summary>
    public static double CoilDegrees(Spec spec, int coil) =>
        (spec.SetDegrees?[coil / SetSize(spec)]
            ?? (coil / SetSize(spec) * (spec.SetShiftDegrees ?? ((spec.Asymmetric ? 180d : 360d) / spec.Phases))))
        + (coil % SetSize(spec) * 360d / SetSize(spec));

    /// <summary>The real angle of a field of Abc.</summary>
    public double Radians(int phase) =>
        double.DegreesToRadians(CoilDegrees(spec, wiring[phase].Coil) + (wiring[phase].Sign < 0 ? 180 : 0));

    public int SetOf(int phase) => wiring[phase].Coil / PhasesPerSet;

    public int Width(string frame) =>
        frame is "Sensors" or "LineToLine" ? spec.Phases - (spec.Phases / PhasesPerSet) : spec.Phases;

    public decimal[] Convert(string source, string target, IEnumerable<double> input, double theta)
    {
        decimal[] values = [.. input.Select(Exactly)];
        if (source is "Sensors" or "LineToLine")
        {
            values = Complete(source, values);
            if (target == "Abc")
            {
                return values;
            }
        }

        values = source switch { "AlphaBeta" => values, "Dq" => Rotate(values, theta, -1), _ => Multiply(Forward, values) };
        return target switch { "AlphaBeta" => values, "Dq" => Rotate(values, theta, 1), _ => Multiply(Inverse, values) };
    }

    /// <summary>The promised error for inputs of at most 1: (8 + n/4 + 4m)·u·g.</summary>
    public double Bound(string source, string target)
    {
        var partial = source is "Sensors" or "LineToLine";
        var matrix = partial || source == "Abc" ? Forward : target == "Abc" ? Inverse : [[1]];
        var speed = source == "Dq" || target == "Dq" ? spec.Speeds.Max(Math.Abs) : 0;
        return (8 + (spec.Phases / 4d) + (4 * speed)) * Math.ScaleB(1, spec.IsSingle ? -24 : -53)
            * (double)matrix.Max(row => row.Sum(Math.Abs))
            * (partial ? PhasesPerSet : 1) * (spec.Matrix is null ? 1 : 4);
    }

    private static List<(int Coil, int Sign)> Wire(Spec spec)
    {
        var free = Enumerable.Range(0, spec.Phases).SelectMany(coil => new[] { (Coil: coil, Sign: 1), (Coil: coil, Sign: -1) })
            .Where(phase => phase.Sign > 0 || (SetSize(spec) == 1 && spec.PhaseDegrees is not null)).ToList();
        List<(int Coil, int Sign)> taken = [];
        foreach (var degrees in spec.PhaseDegrees ?? [])
        {
            taken.Add(free.Where(phase => !taken.Exists(other => other.Coil == phase.Coil)).MaxBy(phase =>
                Math.Round(phase.Sign * double.CosPi((degrees - CoilDegrees(spec, phase.Coil)) / 180), 13)));
        }

        return spec.PhaseDegrees is null ? free : taken;
    }

    private static decimal Sqrt(decimal value)
    {
        var estimate = Exactly(Math.Sqrt((double)value));
        return (estimate + (value / estimate)) / 2;
    }

    private static bool HasSetRows(Spec spec) => SetSize(spec) is var k && k > 1 && k < spec.Phases
        && (spec.ZeroSequence == VsdZeroSequence.PerSet || (spec.Asymmetric && spec.Phases == 2 * k));

    private static bool IsDropped(Spec spec, int h) => HasSetRows(spec) && h % SetSize(spec) == 0;

    private static IEnumerable<decimal> FromDifferences(decimal[] differences)
    {
        var levels = Enumerable.Range(0, differences.Length + 1).Select(phase => -differences.Take(phase).Sum()).ToList();
        return levels.Select(level => level - levels.Average());
    }

    private static decimal[][] ScaledTranspose(decimal[][] rows)
    {
        var norms = rows.Select(row => row.Sum(entry => entry * entry)).ToList();
        return [.. rows.Select((_, column) => rows.Select((row, index) => row[column] / norms[index]).ToArray())];
    }

    private static decimal[][] GaussJordan(decimal[][] matrix)
    {
        var n = matrix.Length;
        var rows =
            matrix.Select((row, index) => row.Concat(row.Select((_, column) => column == index ? 1m : 0m)).ToArray()).ToArray();
        for (var column = 0; column < n; column++)
        {
            var best = Enumerable.Range(column, n - column).MaxBy(row => Math.Abs(rows[row][column]));
            var pivot = rows[best].Select(entry => entry / rows[best][column]).ToArray();
            rows[best] = rows[column];
            rows = [.. rows.Select(
                (row, index) => index == column ? pivot : [.. row.Zip(pivot, (entry, other) => entry - (row[column] * other))])];
        }

        return [.. rows.Select(row => row[n..])];
    }

    private decimal[] Complete(string source, decimal[] measured)
    {
        var sets = Enumerable.Range(0, spec.Phases).GroupBy(SetOf).OrderBy(set => set.Key).Select(set => set.ToArray()).ToList();
        var phases = new decimal[spec.Phases];
        if (source == "LineToLine")
        {
            sets.SelectMany(set => set).Zip(measured.Chunk(PhasesPerSet - 1).SelectMany(FromDifferences)).ToList()
                .ForEach(pair => phases[pair.First] = pair.Second);
            return phases;
        }

        sets.SelectMany(set => set[..^1]).Order().Zip(measured).ToList().ForEach(pair => phases[pair.First] = pair.Second);
        sets.ForEach(set => phases[set[^1]] = -set.Sum(phase => phases[phase]));
        return phases;
    }

    /// <summary>w(u, s).</summary>
    private decimal SetWeight(int u, int set)
    {
        var l = spec.Phases / PhasesPerSet;
        if (spec.Planes == VsdPlanes.PerSet || u == 0)
        {
            return spec.Planes != VsdPlanes.PerSet || set == u ? 1 : 0;
        }

        int[] contrast = [.. new int[u - 1], l - u, .. Enumerable.Repeat(-1, l - u)];
        return contrast[set] * Sqrt((decimal)l / contrast.Sum(weight => weight * weight));
    }

    /// <summary>The rows for the winding's own order of phases.</summary>
    private IEnumerable<decimal[]> Rows()
    {
        var (n, k) = (spec.Phases, PhasesPerSet);
        decimal[] Row(decimal gain, Func<int, decimal> entry)
        {
            gain = spec.Scaling == VsdScaling.Power ? Sqrt(gain) : gain;
            return [.. Enumerable.Range(0, n).Select(phase => gain * entry(phase))];
        }

        if (spec.Matrix is { } given)
        {
            return given.Chunk(n)
                .Select(row => Row(spec.Scaling == VsdScaling.None ? 1 : 2m / n, phase => Exactly(row[phase])));
        }

        var setRows = Enumerable.Range(0, n / k).Select(set => Row(1m / k, phase => phase / k == set ? 1 : 0));
        if (spec.Planes != VsdPlanes.Harmonic)
        {
            var gain = 2m / (spec.Planes == VsdPlanes.PerSet ? k : n);
            var planes =
                from h in Enumerable.Range(0, k / 2).Select(index => (2 * index) + 1)
                from u in Enumerable.Range(0, n / k)
                from lag in new[] { 0, 90 }
                select Row(gain, phase => SetWeight(u, phase / k) * Cos(Degrees(h, phase) - lag));
            return planes.Concat(setRows);
        }

        int[] axes = spec.Asymmetric ? n % 2 == 1 ? [n] : [] : n % 2 == 1 ? [0] : [0, n / 2];
        return
        [
            .. PlanesOf(spec).SelectMany(
                h => new[] { Row(2m / n, phase => Cos(Degrees(h, phase))), Row(2m / n, phase => Cos(Degrees(h, phase) - 90)) }),
            .. axes.Where(h => !IsDropped(spec, h)).Select(h => Row(1m / n, phase => Cos(Degrees(h, phase)))),
            .. setRows.Where(_ => HasSetRows(spec)),
        ];
    }

    private decimal Degrees(int h, int phase)
    {
        var (n, k) = (spec.Phases, PhasesPerSet);
        var (set, step) = (phase / k, spec.Asymmetric ? 180 : 360);
        var sigma = spec is { SetShiftDegrees: null, SetDegrees: null } || h % k == 0 ? 0 : (int)Math.IEEERemainder(h, 2 * k);

        // Times n, the nominal part is a whole number and reduces exactly.
        var nominal = ((h * ((set * step) + (phase % k * 360 * n / k))) - (sigma * set * step)) % (360 * n);
        var start = (decimal?)spec.SetDegrees?[set] ?? (set * (decimal)(spec.SetShiftDegrees ?? 0));
        return ((decimal)nominal / n) + (sigma * start);
    }

    private decimal Cos(decimal degrees) =>
        cosines.TryGetValue(degrees, out var known) ? known : cosines[degrees] = CosineOfDegrees(degrees);

    /// <summary>
    /// The system's sine and cosine reduce any angle exactly; their rounding comes off the product's allowance.
    /// </summary>
    private decimal[] Rotate(decimal[] values, double theta, int sense)
    {
        var (cos, sin) = (Exactly(Math.Cos(theta)), Exactly(Math.Sin(theta)));
        (cos, sin) = spec.Alignment == VsdAlignment.QAxis ? (sin, -cos) : (cos, sin);
        decimal[] result = [.. values];
        foreach (var (plane, speed) in spec.Speeds.Index())
        {
            for (var turn = 0; turn < Math.Abs(speed); turn++)
            {
                var (x, y, s) = (result[2 * plane], result[(2 * plane) + 1], sense * Math.Sign(speed) * sin);
                (result[2 * plane], result[(2 * plane) + 1]) = ((x * cos) + (y * s), (y * cos) - (x * s));
            }
        }

        return result;
    }
}
