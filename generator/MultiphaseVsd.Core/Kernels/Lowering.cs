using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// Turns a network into a program: drops what no output needs, and pays off the factors that the outputs still carry.
/// </summary>
internal sealed class Lowering
{
    private readonly LinearMap map;
    private readonly int inputs;
    private readonly int[] uses;

    /// <summary>The terms, times that output's factor, of each sum that nothing but one output uses.</summary>
    private readonly Dictionary<int, List<Term>> scaledSums = [];

    /// <summary>The products that those sums could start from, each as often as it is wanted.</summary>
    private readonly ILookup<(int Value, double Factor), Term> wantedProducts;

    private readonly List<Term[]> steps = [];
    private readonly Dictionary<(int Value, double Factor), int> products = [];

    /// <summary>The program's number for each value of the network.</summary>
    private readonly int[] renumbered;

    private Lowering(LinearMap map)
    {
        this.map = map;
        inputs = map.Network.Inputs.Count;
        uses = CountUses(map);
        renumbered = new int[uses.Length];
        foreach (var output in map.Outputs.Where(output => !output.IsZero && output.Value >= inputs && uses[output.Value] == 1))
        {
            scaledSums[output.Value] = [.. map.Network.TermsOf(output.Value).Select(term => output.Coefficient * term)];
        }

        var needingProduct = scaledSums.Values.Where(terms => !terms.Exists(term => term.IsPlain));
        wantedProducts = needingProduct.SelectMany(terms => terms).ToLookup(Key);
    }

    public static KernelProgram Lower(LinearMap map) => new Lowering(map).Run();

    private static int[] CountUses(LinearMap map)
    {
        var uses = new int[map.Network.ValueCount];
        foreach (var output in map.Outputs.Where(output => !output.IsZero))
        {
            uses[output.Value]++;
        }

        for (var value = uses.Length - 1; value >= 0; value--)
        {
            if (uses[value] == 0)
            {
                continue;
            }

            foreach (var term in map.Network.TermsOf(value))
            {
                uses[term.Value]++;
            }
        }

        return uses;
    }

    private static (int Value, double Factor) Key(Term term) => (term.Value, term.Coefficient.High);

    private KernelProgram Run()
    {
        var nonzeroRows = Enumerable.Range(0, map.Outputs.Count).Where(row => !map.Outputs[row].IsZero);
        var rowsOf = nonzeroRows.ToLookup(row => map.Outputs[row].Value);
        var outputs = new int?[map.Outputs.Count];
        foreach (var value in Enumerable.Range(0, uses.Length).Where(value => uses[value] > 0))
        {
            if (AddScaled(value) is { } scaled)
            {
                outputs[rowsOf[value].Single()] = scaled;
                continue;
            }

            renumbered[value] = value < inputs ? value : Add([.. map.Network.TermsOf(value).Select(Renumber)]);
            foreach (var row in rowsOf[value])
            {
                outputs[row] = Product(Renumber(map.Outputs[row]));
            }
        }

        return new(inputs, steps, outputs);
    }

    /// <summary>
    /// Takes an output's factor into the terms of its sum, if that saves the multiplication: a term comes out plain, or as a
    /// product that serves several outputs. Otherwise it is better to sum first, since equal inputs then cancel exactly.
    /// </summary>
    private int? AddScaled(int value)
    {
        if (!scaledSums.TryGetValue(value, out var terms))
        {
            return null;
        }

        var start = terms.OrderByDescending(Sharers).First();
        if (Sharers(start) < 2)
        {
            return null;
        }

        var first = new Term(Product(Renumber(start)), Real.One);
        return Add([first, .. terms.Where(term => term != start).Select(Renumber)]);
    }

    /// <summary>Among how many sums the cost of starting from a term is shared. A plain term costs nothing.</summary>
    private int Sharers(Term start) => start.IsPlain ? int.MaxValue : wantedProducts[Key(start)].Count();

    private Term Renumber(Term term) => term with { Value = renumbered[term.Value] };

    private int Product(Term term)
    {
        if (term.IsPlain)
        {
            return term.Value;
        }

        if (!products.TryGetValue(Key(term), out var product))
        {
            product = products[Key(term)] = Add([term]);
        }

        return product;
    }

    private int Add(Term[] step)
    {
        steps.Add(step);
        return inputs + steps.Count - 1;
    }
}
