using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// Turns a network into a program: drops what no output needs, and pays off the factors that the outputs still carry.
/// </summary>
internal sealed class Lowering
{
    private readonly List<Term[]> steps = [];
    private readonly Dictionary<(int Value, double Factor), int> products = [];
    private readonly int inputs;

    private Lowering(int inputs) => this.inputs = inputs;

    public static KernelProgram Lower(LinearMap map) => new Lowering(map.Network.Inputs.Count).Run(map);

    private static int[] CountUses(LinearMap map)
    {
        var uses = new int[map.Network.ValueCount];
        foreach (var output in map.Outputs.Where(output => !output.IsZero))
        {
            uses[output.Value]++;
        }

        for (var value = uses.Length - 1; value >= 0; value--)
        {
            foreach (var term in uses[value] > 0 ? map.Network.TermsOf(value) : [])
            {
                uses[term.Value]++;
            }
        }

        return uses;
    }

    private static (int Value, double Factor) Key(Term term) => (term.Value, term.Coefficient.High);

    private KernelProgram Run(LinearMap map)
    {
        var uses = CountUses(map);
        var rowsOf =
            Enumerable.Range(0, map.Outputs.Count).Where(row => !map.Outputs[row].IsZero).ToLookup(row => map.Outputs[row].Value);

        // A sum that only one output uses may take that output's factor into its terms. That saves the multiplication if a term
        // comes out plain, or as a product that serves several outputs. Otherwise it is better to sum first: equal inputs
        // cancel exactly.
        var scaled = map.Outputs.Where(output => !output.IsZero && output.Value >= inputs && uses[output.Value] == 1)
            .ToDictionary(
                output => output.Value,
                output => map.Network.TermsOf(output.Value).Select(term => output.Coefficient * term).ToList());
        var demand = scaled.Values.Where(terms => !terms.Any(term => term.IsPlain)).SelectMany(terms => terms).ToLookup(Key);

        var renumbered = new int[uses.Length];
        var outputs = new int?[map.Outputs.Count];
        Term Renumber(Term term) => term with { Value = renumbered[term.Value] };
        int Saving(Term start) => start.IsPlain ? int.MaxValue : demand[Key(start)].Count();
        foreach (var value in Enumerable.Range(0, uses.Length).Where(value => uses[value] > 0))
        {
            var start = scaled.TryGetValue(value, out var terms) ? terms.OrderByDescending(Saving).First() : default;
            if (Saving(start) > 1)
            {
                outputs[rowsOf[value].Single()] =
                    Add([new(Product(Renumber(start)), Real.One), .. terms.Where(term => term != start).Select(Renumber)]);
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

    private int Product(Term term) =>
        term.IsPlain ? term.Value : products.TryGetValue(Key(term), out var known) ? known : products[Key(term)] = Add([term]);

    private int Add(Term[] step)
    {
        steps.Add(step);
        return inputs + steps.Count - 1;
    }
}
