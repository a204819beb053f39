using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>A complex value in a network. A real one has a zero <paramref name="Im"/>, which costs nothing.</summary>
internal readonly record struct Signal(Term Re, Term Im = default)
{
    public static Signal operator -(Signal signal) => new(-signal.Re, -signal.Im);

    public static Signal operator *(Real factor, Signal signal) => new(factor * signal.Re, factor * signal.Im);

    public Signal TimesI() => new(-Im, Re);
}

/// <summary>
/// The discrete Fourier transform X[h] = Σ x[p]·exp(+2πi·hp/N), by the algorithm that N's factors call for. All of them are
/// written for complex input: the network finds what real input makes redundant, and unused bins are dropped later.
/// </summary>
/// <param name="network">Receives the sums.</param>
/// <param name="winding">Supplies the roots of unity; N divides twice its phase count.</param>
/// <param name="largestFactorFirst">The order of coprime factors, which decides the sums that other rows can share.</param>
internal sealed class Fourier(Network network, Winding winding, bool largestFactorFirst)
{
    public Signal[] Transform(IReadOnlyList<Signal> x)
    {
        var primes = Arithmetic.PrimeFactors(x.Count).ToList();
        return primes switch
        {
            [] => [x[0]],
            [2] when x.Count == 2 => [Sum(x[0], x[1]), Sum(x[0], -x[1])],
            [2] => SplitRadix(x),
            [var prime] when x.Count == prime => OddPrime(x),
            [var prime] => CooleyTukey(x, prime),
            _ => GoodThomas(x, largestFactorFirst ? primes[primes.Count - 1] : primes[0]),
        };
    }

    public Signal Turn(Signal x, Phasor angle) => Sum(angle.Cos * x, angle.Sin * x.TimesI());

    public Signal Sum(params IReadOnlyList<Signal> addends) =>
        new(network.Sum(addends.Select(addend => addend.Re)), network.Sum(addends.Select(addend => addend.Im)));

    private static Signal[] Pick(IReadOnlyList<Signal> x, int start, int stride) =>
        [.. Enumerable.Range(0, x.Count / stride).Select(index => x[(start + (index * stride)) % x.Count])];

    /// <summary>Mirrored inputs have equal cosines and opposite sines, which quarters the products.</summary>
    private Signal[] OddPrime(IReadOnlyList<Signal> x)
    {
        var size = x.Count;
        var half = Enumerable.Range(1, size / 2).ToList();
        var pairs = half.ConvertAll(p => (Position: p, Even: Sum(x[p], x[size - p]), Odd: Sum(x[p], -x[size - p])));
        Signal Cosines(int h) => Sum([x[0], .. pairs.Select(pair => winding.Root(h * pair.Position, size).Cos * pair.Even)]);
        Signal Sines(int h) => Sum([.. pairs.Select(pair => winding.Root(h * pair.Position, size).Sin * pair.Odd)]);

        var bins = new Signal[size];
        bins[0] = Sum([x[0], .. pairs.Select(pair => pair.Even)]);

        // All cosines come before all sines, so that only one kind of constant is in registers at a time.
        var cosines = half.ConvertAll(Cosines);
        foreach (var h in half)
        {
            var sines = Sines(h).TimesI();
            bins[h] = Sum(cosines[h - 1], sines);
            bins[size - h] = Sum(cosines[h - 1], -sines);
        }

        return bins;
    }

    /// <summary>Coprime factors need no twiddles between them.</summary>
    private Signal[] GoodThomas(IReadOnlyList<Signal> x, int prime)
    {
        var first = prime;
        while (x.Count % (first * prime) == 0)
        {
            first *= prime;
        }

        var second = x.Count / first;
        var inner = Enumerable.Range(0, second).Select(part => Transform(Pick(x, part * first, second))).ToList();
        var outer = Enumerable.Range(0, first).Select(bin => Transform([.. inner.Select(part => part[bin])])).ToList();
        return [.. Enumerable.Range(0, x.Count).Select(h => outer[h % first][h % second])];
    }

    private Signal[] CooleyTukey(IReadOnlyList<Signal> x, int radix)
    {
        var length = x.Count / radix;
        var inner = Enumerable.Range(0, radix).Select(part => Transform(Pick(x, part, radix))).ToList();
        Signal[] Twiddled(int bin) => [.. inner.Select((part, index) => Turn(part[bin], winding.Root(bin * index, x.Count)))];
        var outer = Enumerable.Range(0, length).Select(bin => Transform(Twiddled(bin))).ToList();
        return [.. Enumerable.Range(0, x.Count).Select(h => outer[h % length][h / length])];
    }

    /// <summary>The conjugate-pair form: the even inputs, and those at 4p + 1 and 4p − 1.</summary>
    private Signal[] SplitRadix(IReadOnlyList<Signal> x)
    {
        var quarter = x.Count / 4;
        var even = Transform(Pick(x, 0, 2));
        var after = Transform(Pick(x, 1, 4));
        var before = Transform(Pick(x, x.Count - 1, 4));
        var bins = new Signal[x.Count];
        for (var h = 0; h < quarter; h++)
        {
            var (sum, difference) = TurnApart(after[h], before[h], winding.Root(h, x.Count));
            bins[h] = Sum(even[h], sum);
            bins[h + (2 * quarter)] = Sum(even[h], -sum);
            bins[h + quarter] = Sum(even[h + quarter], difference.TimesI());
            bins[h + (3 * quarter)] = Sum(even[h + quarter], -difference.TimesI());
        }

        return bins;
    }

    /// <summary>The sum and the difference of one value that is turned forwards and another that is turned back.</summary>
    private (Signal Sum, Signal Difference) TurnApart(Signal after, Signal before, Phasor root)
    {
        if (after.Im.IsZero && before.Im.IsZero)
        {
            // Real values are cheaper to combine first and turn afterwards.
            var plus = Sum(after, before);
            var minus = Sum(after, -before);
            return (Sum(root.Cos * plus, root.Sin * minus.TimesI()), Sum(root.Cos * minus, root.Sin * plus.TimesI()));
        }

        var ahead = Turn(after, root);
        var behind = Turn(before, root with { Sin = -root.Sin });
        return (Sum(ahead, behind), Sum(ahead, -behind));
    }
}
