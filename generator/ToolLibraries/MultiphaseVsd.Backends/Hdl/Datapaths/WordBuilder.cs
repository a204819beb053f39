using System.Numerics;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>The operations of a datapath under construction. Each result gets the interval that its operands allow.</summary>
internal sealed class WordBuilder
{
    private readonly List<Operation> operations = [];
    private readonly List<Word> words = [];

    public IReadOnlyList<Operation> Operations => operations;

    public IReadOnlyList<Word> Words => words;

    public Word Input(string name, int field, int width) =>
        Add(new Operation.Input(field), name, fraction: 0, -BigInteger.One << (width - 1), (BigInteger.One << (width - 1)) - 1);

    /// <summary>Words times whole constants. Where the terms cancel, a known range of the value is the narrower.</summary>
    public Word Sum(string name, int fraction, IReadOnlyList<(Word Word, double Constant)> terms, double? range = null)
    {
        var (low, high) = (BigInteger.Zero, BigInteger.Zero);
        foreach (var (word, constant) in terms)
        {
            var (one, other) = (word.Low * new BigInteger(constant), word.High * new BigInteger(constant));
            (low, high) = (low + BigInteger.Min(one, other), high + BigInteger.Max(one, other));
        }

        if (range is { } known)
        {
            // The margin is for working the range out in double.
            var limit = new BigInteger(Math.ScaleB(known * (1 + 1e-9), fraction)) + 1;
            (low, high) = (BigInteger.Max(low, -limit), BigInteger.Min(high, limit));
        }

        return Add(new Operation.Sum([.. terms.Select(term => (term.Word.Id, term.Constant))]), name, fraction, low, high);
    }

    public Word Product(string name, Word left, Word right)
    {
        BigInteger[] corners = [left.Low * right.Low, left.Low * right.High, left.High * right.Low, left.High * right.High];
        return Add(new Operation.Product(left.Id, right.Id), name, left.Fraction + right.Fraction, corners.Min(), corners.Max());
    }

    public Word Shift(string name, Word word, int fraction, Rounding rounding)
    {
        var bits = word.Fraction - fraction;
        var high = rounding == Rounding.Down ? word.High >> bits : -(-word.High >> bits);
        return Add(new Operation.Shift(word.Id, bits, rounding), name, fraction, word.Low >> bits, high);
    }

    /// <summary>The value with at most so many bits after the point, and no bias.</summary>
    public Estimate Shorten(string name, Estimate value, int fraction) => value.Word.Fraction <= fraction
        ? value
        : new(Shift(name, value.Word, fraction, Rounding.ToOdd), value.Error + Math.ScaleB(1, -fraction));

    /// <summary>The value as an output: rounded, and saturated here and nowhere before.</summary>
    public Estimate Finish(string name, Estimate value, int width)
    {
        var (word, error) = value;
        if (word.Fraction > 0)
        {
            (word, error) = (Shift(name + "_rounded", word, fraction: 0, Rounding.NearestTiesToEven), error + 0.5);
        }
        else if (word.Fraction < 0)
        {
            word = Sum(name + "_whole", fraction: 0, [(word, Math.ScaleB(1, -word.Fraction))]);
        }

        var half = BigInteger.One << (width - 1);
        return new(Add(new Operation.Saturate(word.Id, width), name, fraction: 0, -half, half - 1), error);
    }

    public Word Slice(string name, Word word, int lowest, int count, int fraction) =>
        Add(new Operation.Slice(word.Id, lowest, count), name, fraction, low: 0, (BigInteger.One << count) - 1);

    public Word Lookup(string name, Word row, int ahead, IReadOnlyList<long> column, int fraction) =>
        Add(new Operation.Lookup(row.Id, ahead, column), name, fraction, column.Min(), column.Max());

    private Word Add(Operation operation, string name, int fraction, BigInteger low, BigInteger high)
    {
        operations.Add(operation);
        words.Add(new(words.Count, name, fraction, low, high));
        return words[^1];
    }
}
