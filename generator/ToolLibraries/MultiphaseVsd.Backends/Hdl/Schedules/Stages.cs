using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>
/// The clock of a pipeline at which each value is there: as soon as it can be, with a register after every adder, multiplier and
/// memory. Only θ waits until it is needed, since it is narrower than its cosine and sine.
/// </summary>
internal sealed class Stages
{
    private readonly Datapath path;
    private readonly ScalarGraph graph;
    private readonly int[] stages;

    public Stages(Datapath path, int thetaField)
    {
        (this.path, graph, stages) = (path, path.Graph, new int[path.Graph.Operations.Count]);
        var followsTheta = new bool[stages.Length];
        foreach (var (value, operation) in graph.Operations.Index())
        {
            followsTheta[value] =
                operation == new Operation.Input(thetaField) || OperandsOf(operation).Any(each => followsTheta[each]);
        }

        Place(thetaField, thetaStage: 1);
        var waits = graph.Operations.OfType<Operation.Product>().Where(product => !followsTheta[product.Left])
            .Select(product => AsFactor(product.Left) - AsFactor(product.Right));
        Place(thetaField, thetaStage: 1 + Math.Max(0, waits.DefaultIfEmpty().Min()));
    }

    /// <summary>The stage of the outputs.</summary>
    public int Last => graph.Outputs.Max(output => stages[output]);

    public int this[int value] => stages[value];

    private static IEnumerable<int> OperandsOf(Operation operation) => operation switch
    {
        Operation.Sum sum => sum.Terms.Select(term => term.Value),
        Operation.Product product => [product.Left, product.Right],
        Operation.Shift shift => [shift.Value],
        Operation.Saturate saturate => [saturate.Value],
        Operation.Slice bits => [bits.Value],
        Operation.Lookup lookup => [lookup.Row],
        _ => [],
    };

    /// <summary>When a multiplier can take a value: for a high clock rate, not straight from a memory or a rounding.</summary>
    private int AsFactor(int value)
    {
        var comesLate = graph.Operations[value] is Operation.Lookup or Operation.Shift { Rounding: Rounding.ToOdd };
        return stages[value] + (comesLate && path.Options.Goal == Goal.Clock ? 1 : 0);
    }

    private void Place(int thetaField, int thetaStage)
    {
        foreach (var (value, operation) in graph.Operations.Index())
        {
            var operands = OperandsOf(operation).Select(operand => stages[operand]).DefaultIfEmpty().Max();
            stages[value] = operation switch
            {
                Operation.Input input when input.Field == thetaField => thetaStage,
                Operation.Slice or Operation.Shift { Rounding: Rounding.Down or Rounding.ToOdd } => operands,
                _ when Multiplier.Clocks(path, operation) is > 0 and var clocks => OperandsOf(operation).Max(AsFactor) + clocks,
                _ => operands + 1,
            };
        }
    }
}
