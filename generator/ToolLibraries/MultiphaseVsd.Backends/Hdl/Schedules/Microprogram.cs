using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>What one input of the multiplier takes: a value times plus or minus a power of two, or else a constant.</summary>
internal sealed record Operand(int? Value, BigInteger Factor);

/// <summary>One product for the accumulator.</summary>
/// <param name="Wide">The operand with guard bits, or a constant for an input.</param>
/// <param name="Narrow">The other.</param>
/// <param name="Result">The shift that takes the finished sum from the accumulator.</param>
/// <param name="IsFirst">Whether the product starts that sum.</param>
/// <param name="IsLast">Whether it ends it.</param>
internal sealed record Step(Operand Wide, Operand Narrow, int Result, bool IsFirst, bool IsLast)
{
    public IEnumerable<int> Values => new[] { Wide.Value, Narrow.Value }.OfType<int>();
}

/// <summary>Puts all products of a datapath in order for one multiplier. Sums that others wait for come first.</summary>
internal static class Microprogram
{
    /// <summary>The steps from a sum's last to the first that can use it.</summary>
    public const int SumDelay = 4;

    /// <summary>The clocks from an address to its row of a table.</summary>
    public static int MemoryClocks(Datapath path) => path.Options.Goal == Goal.Clock ? 2 : 1;

    /// <summary>The steps from the one that asks for a row of the sine table to the one that uses it.</summary>
    public static int LookupDelay(Datapath path) => 1 + MemoryClocks(path);

    /// <summary>A step for each clock; null where the multiplier has to wait.</summary>
    public static List<Step?> Of(Datapath path)
    {
        var (operations, outputs) = (path.Graph.Operations, path.Unsaturated.ToHashSet());
        var open = Enumerable.Range(0, operations.Count).Where(value => operations[value] is Operation.Shift)
            .OrderBy(outputs.Contains).Select(result => StepsOf(operations, result)).ToList();
        var ready = operations.Select(operation => operation switch
        {
            Operation.Shift => int.MaxValue,
            Operation.Lookup => LookupDelay(path),
            _ => 0,
        }).ToArray();

        List<Step?> program = [];
        bool CanStart(List<Step> sum) =>
            sum.Index().All(at => at.Item.Values.All(value => ready[value] <= program.Count + at.Index));
        while (open.Count > 0)
        {
            if (open.Find(CanStart) is not { } sum)
            {
                program.Add(null);
                continue;
            }

            open.Remove(sum);
            program.AddRange(sum);
            ready[sum[0].Result] = program.Count - 1 + SumDelay;
        }

        return program;
    }

    private static List<Step> StepsOf(IReadOnlyList<Operation> operations, int result)
    {
        var terms = ((Operation.Sum)operations[((Operation.Shift)operations[result]).Value]).Terms;
        return [.. terms.Select((term, index) =>
        {
            var constant = new BigInteger(term.Constant);
            var (wide, narrow) = operations[term.Value] switch
            {
                Operation.Product product => (new(product.Left, BigInteger.Abs(constant)), new(product.Right, constant.Sign)),
                Operation.Input => (new(null, constant), new(term.Value, 1)),
                _ => (new Operand(term.Value, 1), new Operand(null, constant)),
            };
            return new Step(wide, narrow, result, IsFirst: index == 0, IsLast: index == terms.Length - 1);
        })];
    }
}
