using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// A graph of weighted sums under construction. Two rules keep it short, whichever algorithm builds it.
/// <para>
/// A constant factor is never multiplied out; it rides along in the <see cref="Term"/>. So a·x + b·y becomes a·(x + (b/a)·y),
/// one FMA, and each output needs at most one multiplication, which takes the gain too.
/// </para>
/// <para>
/// Sums are shared by what they compute, not by how they are written. Each is evaluated at two fixed random inputs, and sums
/// whose results have the same ratio are proportional. That finds the symmetries of real input and of the odd harmonics.
/// </para>
/// </summary>
internal sealed class Network
{
    private const double Noise = 1e-24;

    private readonly List<Term[]> sums = [];
    private readonly List<(Real First, Real Second)> probes = [];
    private readonly Dictionary<double, int> valuesByRatio = [];

    public Network(int inputs)
    {
        Inputs = [.. Enumerable.Range(0, inputs).Select(input => Remember(Probe.At(2 * input), Probe.At((2 * input) + 1)))];
    }

    public IReadOnlyList<Term> Inputs { get; }

    public int ValueCount => probes.Count;

    /// <summary>The terms of a value, of which the first has the coefficient 1; none for an input.</summary>
    public IReadOnlyList<Term> TermsOf(int value) => value < Inputs.Count ? [] : sums[value - Inputs.Count];

    public Term Sum(params IEnumerable<Term> addends)
    {
        var terms = Merge(addends);
        if (terms.Count < 2)
        {
            return terms.FirstOrDefault();
        }

        var pivot = Pivot(terms);
        var others =
            terms.Where(term => term != pivot).Select(term => new Term(term.Value, term.Coefficient / pivot.Coefficient));
        Term[] sum = [new(pivot.Value, Real.One), .. others];
        Real first = default, second = default;
        foreach (var term in sum)
        {
            first += term.Coefficient * probes[term.Value].First;
            second += term.Coefficient * probes[term.Value].Second;
        }

        if (first.Magnitude + second.Magnitude < Noise)
        {
            return default;
        }

        if (FindProportional(first, second) is var (known, scale))
        {
            return new(known, pivot.Coefficient * scale);
        }

        sums.Add(sum);
        return pivot.Coefficient * Remember(first, second);
    }

    /// <summary>The term to factor out: one that leaves no factor behind if it is not too small, else the largest.</summary>
    private static Term Pivot(List<Term> terms)
    {
        var largest = terms.Max(term => term.Coefficient.Magnitude);
        if (largest <= 4 && terms.Exists(term => term.IsPlain))
        {
            return terms.Find(term => term.IsPlain);
        }

        return terms.Find(term => term.Coefficient.Magnitude == largest);
    }

    /// <summary>One term for each value, less those that cancel.</summary>
    private static List<Term> Merge(IEnumerable<Term> addends)
    {
        List<Term> terms = [];
        foreach (var coefficients in addends.GroupBy(addend => addend.Value, addend => addend.Coefficient))
        {
            var total = coefficients.Aggregate((left, right) => left + right);
            if (total.Magnitude > Noise * coefficients.Max(coefficient => coefficient.Magnitude))
            {
                terms.Add(new(coefficients.Key, total));
            }
        }

        return terms;
    }

    /// <summary>A value that gives these results at the two probes, once it is scaled.</summary>
    private (int Value, Real Scale)? FindProportional(Real first, Real second)
    {
        if (!valuesByRatio.TryGetValue((first / second).High, out var known))
        {
            return null;
        }

        var scale = first / probes[known].First;
        var mismatch = second - (scale * probes[known].Second);
        return mismatch.Magnitude < Noise ? (known, scale) : null;
    }

    private Term Remember(Real first, Real second)
    {
        valuesByRatio[(first / second).High] = probes.Count;
        probes.Add((first, second));
        return new(probes.Count - 1, Real.One);
    }
}
