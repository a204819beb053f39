using MultiphaseVsd.Core.Numerics;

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
/// <param name="largestFactorFirst">The order of coprime factors, which decides the sums that other rows can share.</param>
internal sealed class Fourier(Network network, bool largestFactorFirst)
{
    private readonly Dictionary<(int Index, int Parts), Phasor> roots = [];

    public Signal[] Transform(IReadOnlyList<Signal> x)
    {
        var primes = Arithmetic.PrimeFactors(x.Count).ToList();
        return primes switch
        {
            [] => [x[0]],
            [2] when x.Count == 2 => [Sum(x[0], x[1]), Sum(x[0], -x[1])],
            [2] => SplitRadix(x),
            [var prime] when x.Count == prime => IsWorthConvolving(prime) ? Rader(x) : OddPrime(x),
            [var prime] => CooleyTukey(x, prime),
            _ => GoodThomas(x, largestFactorFirst ? primes[primes.Count - 1] : primes[0]),
        };
    }

    public Signal Turn(Signal x, Phasor angle) => Sum(angle.Cos * x, angle.Sin * x.TimesI());

    public Signal Sum(params IReadOnlyList<Signal> addends) =>
        new(network.Sum(addends.Select(addend => addend.Re)), network.Sum(addends.Select(addend => addend.Im)));

    private static Signal[] Pick(IReadOnlyList<Signal> x, int start, int stride) =>
        [.. Enumerable.Range(0, x.Count / stride).Select(index => x[(start + (index * stride)) % x.Count])];

    /// <summary>
    /// Whether <see cref="Rader"/> takes fewer operations than <see cref="OddPrime"/>. It gains nothing where half its cycle is a
    /// prime that must be summed directly, as for 23 and 47.
    /// </summary>
    private static bool IsWorthConvolving(int prime) =>
        prime >= 13 && (Arithmetic.PrimeFactors(prime / 2).First() < prime / 2 || IsWorthConvolving(prime / 2));

    private Phasor Root(int index, int parts)
    {
        var key = (index % parts, parts);
        if (!roots.TryGetValue(key, out var root))
        {
            roots[key] = root = Phasor.OfTurns(index, parts);
        }

        return root;
    }

    /// <summary>Mirrored inputs have equal cosines and opposite sines, which quarters the products.</summary>
    private Signal[] OddPrime(IReadOnlyList<Signal> x)
    {
        var size = x.Count;
        var half = Enumerable.Range(1, size / 2).ToList();
        var pairs = half.ConvertAll(p => (Position: p, Even: Sum(x[p], x[size - p]), Odd: Sum(x[p], -x[size - p])));
        Signal Cosines(int h) => Sum([x[0], .. pairs.Select(pair => Root(h * pair.Position, size).Cos * pair.Even)]);
        Signal Sines(int h) => Sum([.. pairs.Select(pair => Root(h * pair.Position, size).Sin * pair.Odd)]);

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

    /// <summary>
    /// With inputs and bins in the order of a generator's powers, a prime size is a cyclic convolution of one point fewer. That
    /// is a transform, a product with constants, and a transform back.
    /// </summary>
    private Signal[] Rader(IReadOnlyList<Signal> x)
    {
        var (size, cycle) = (x.Count, x.Count - 1);
        var powers = Arithmetic.PowersOfGenerator(size);
        Phasor Response(int bin) => Phasor.Mean([.. powers.Select((power, step) => Root(power, size) * Root(bin * step, cycle))]);

        var spectrum = Transform([.. powers.Select((_, step) => x[powers[(cycle - step) % cycle]])]);
        var products = spectrum.Select((value, bin) => Turn(value, Response(bin))).ToArray();
        products[0] = Sum(products[0], x[0]);

        // The even bins make the cosines and the odd ones the sines. Apart, each keeps the symmetry of real input.
        var cosines = Transform([.. products.Select((product, bin) => bin % 2 == 0 ? product : default)]);
        var sines = Transform([.. products.Select((product, bin) => bin % 2 == 1 ? product : default)]);
        var bins = new Signal[size];
        bins[0] = Sum(x[0], spectrum[0]);
        for (var step = 0; step < cycle; step++)
        {
            bins[powers[(cycle - step) % cycle]] = Sum(cosines[step], sines[step]);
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
        Signal[] Twiddled(int bin) => [.. inner.Select((part, index) => Turn(part[bin], Root(bin * index, x.Count)))];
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
            var (sum, difference) = TurnApart(after[h], before[h], Root(h, x.Count));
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
