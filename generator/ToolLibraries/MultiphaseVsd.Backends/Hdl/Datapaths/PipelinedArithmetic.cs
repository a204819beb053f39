using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Printing;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>The factored program, as adders of two words and multipliers by a constant. Only products are rounded.</summary>
internal sealed class PipelinedArithmetic(WordBuilder builder, Fractions fractions, KernelProgram program, double[][] matrix)
    : IArithmetic
{
    /// <summary>A term is left out if it stays so many bits below the last guard bit. The error counts it.</summary>
    private const int NegligibleBits = 8;

    private readonly Dictionary<(int Word, double Weight), Estimate> products = [];

    public List<Estimate> Multiply(IReadOnlyList<Estimate> values, IReadOnlyList<string> names)
    {
        var labels = new ValueNames().Of(program, values.Select(value => value.Word.Name), names);
        List<(double Range, double Error)> bounds = [.. values.Select(value => (value.Word.Range, value.Error))];
        List<Tracked> tracked = [.. values.Select((value, input) => new Tracked(new(value.Word, 1), Mixture.Of(bounds, input)))];
        foreach (var step in program.Steps)
        {
            var terms = Array.ConvertAll(step, term => (term.Coefficient.High, tracked[term.Value]));
            tracked.Add(Step(labels[tracked.Count], terms, new(bounds)));
        }

        var zero = new Tracked(null, new(bounds));
        return [.. program.Outputs.Select((at, row) => Output(names[row], at is null ? zero : tracked[at.Value], row))];
    }

    public Estimate Combine(string name, Word first, Word second, int sign, double range)
    {
        var (one, other) = (Shorten(new(first, 0)), Shorten(new(second, 0)));
        var error = one.Error + other.Error;
        return new(Add(name, new(one.Word, 1), new(other.Word, sign), range + error).Word, error);
    }

    public Estimate Gather(Estimate value) => value;

    private Estimate Shorten(Estimate value) => builder.Shorten(value.Word.Name + "_short", value, fractions.Guard);

    private Tracked Step(string name, (double Coefficient, Tracked Value)[] terms, Mixture sum)
    {
        Queue<Multiple> parts = [];
        foreach (var (coefficient, (multiple, mixture)) in terms)
        {
            var wanted = coefficient * (multiple?.Factor ?? 0);
            if (multiple is not null
                && Math.Abs(wanted) * multiple.Word.Range >= Math.ScaleB(1, -fractions.Guard - NegligibleBits))
            {
                var (part, weight, error) = Scale(name, multiple.Word, wanted, isAlone: terms.Length == 1);
                sum.Add(weight / multiple.Factor, mixture, error);
                parts.Enqueue(part);
            }
        }

        // Taken in turn, the parts make a balanced tree of adders.
        while (parts.Count > 1)
        {
            var (one, other) = (parts.Dequeue(), parts.Dequeue());
            parts.Enqueue(parts.Count == 0 ? Add(name, one, other, sum.Range) : Add(name + "_part", one, other, null));
        }

        return new(parts.SingleOrDefault(), sum);
    }

    /// <summary>A word times about a coefficient. In a sum the sign is left to the adder, so that products are shared.</summary>
    private (Multiple Part, double Weight, double Error) Scale(string name, Word word, double coefficient, bool isAlone)
    {
        if (FixedTerm.ExponentOf(coefficient) is { } exponent)
        {
            var power = Math.ScaleB(Math.Sign(coefficient), exponent);
            return (new(word, power), power, 0);
        }

        var sign = isAlone ? 1 : Math.Sign(coefficient);
        var fraction = fractions.Factor - Math.ILogB(coefficient);
        var constant = Math.Round(Math.ScaleB(sign * coefficient, fraction));
        while (constant % 2 == 0)
        {
            (constant, fraction) = (constant / 2, fraction - 1);
        }

        var weight = Math.ScaleB(constant, -fraction);
        if (!products.TryGetValue((word.Id, weight), out var product))
        {
            var whole = builder.Sum(name + "_product", word.Fraction + fraction, [(word, constant)]);
            product = products[(word.Id, weight)] =
                builder.Shorten(isAlone ? name : name + "_term", new(whole, 0), fractions.Guard);
        }

        return (new(product.Word, sign), sign * weight, product.Error);
    }

    /// <summary>One adder. If both parts are negative, their sign stays outside it.</summary>
    private Multiple Add(string name, Multiple one, Multiple other, double? range)
    {
        var sign = one.Factor < 0 && other.Factor < 0 ? -1 : 1;
        var fraction = Math.Max(one.Fraction, other.Fraction);
        var terms = new[] { one, other }.Select(part => (part.Word, Constant: sign * part.ConstantAt(fraction)));
        return new(builder.Sum(name, fraction, [.. terms.OrderBy(term => term.Constant < 0)], range), sign);
    }

    private Estimate Output(string name, Tracked value, int row)
    {
        var word = value.Multiple switch
        {
            null => builder.Sum(name, fraction: 0, []),
            { Factor: 1 } same => same.Word,
            var scaled => builder.Sum(name, scaled.Fraction, [(scaled.Word, Math.Sign(scaled.Factor))]),
        };
        return new(word, value.Mixture.ErrorAgainst(matrix[row]));
    }

    /// <summary>A word times plus or minus a power of two, which takes no logic until it is added.</summary>
    private sealed record Multiple(Word Word, double Factor)
    {
        public int Fraction => Word.Fraction - Math.ILogB(Factor);

        public double ConstantAt(int fraction) => Math.ScaleB(Factor, fraction - Word.Fraction);
    }

    /// <summary>A value of the program. It has no multiple if it is always 0.</summary>
    private sealed record Tracked(Multiple? Multiple, Mixture Mixture);
}
