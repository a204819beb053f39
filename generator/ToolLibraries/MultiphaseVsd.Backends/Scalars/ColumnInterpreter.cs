using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MultiphaseVsd.Backends.Scalars;

/// <summary>
/// Runs the exact form of a graph on many samples at once. It gives what <see cref="Interpreter{T}"/> gives, but looks at each
/// operation once for all of them. It keeps its working values, so each thread needs its own.
/// </summary>
internal sealed class ColumnInterpreter
{
    private readonly ScalarGraph graph;

    /// <summary>For each operation, its value in every sample.</summary>
    private readonly double[][] columns;
    private readonly double[] cosines;
    private readonly double[] sines;

    /// <summary>Makes room for so many samples, which must fill whole vectors.</summary>
    public ColumnInterpreter(ScalarGraph graph, int samples)
    {
        double[] NewColumn() => new double[samples];
        (this.graph, Thetas, cosines, sines) = (graph, NewColumn(), NewColumn(), NewColumn());
        Inputs = new double[graph.Inputs][];
        columns = new double[graph.Operations.Count][];
        for (var index = 0; index < columns.Length; index++)
        {
            columns[index] = graph.Operations[index] switch
            {
                Operation.Input input => Inputs[input.Field] = NewColumn(),
                Operation.Theta theta => theta.IsSine ? sines : cosines,
                _ => NewColumn(),
            };
        }
    }

    /// <summary>For each field of the source, its column. Set these before a run.</summary>
    public double[][] Inputs { get; }

    /// <summary>The angles in radians. Set these too, if the graph rotates.</summary>
    public double[] Thetas { get; }

    /// <summary>The column of one of the target's fields.</summary>
    public double[] Output(int field) => columns[graph.Outputs[field]];

    public void Run()
    {
        if (graph.Operations.Any(operation => operation is Operation.Theta))
        {
            FindAngles();
        }

        for (var index = 0; index < columns.Length; index++)
        {
            switch (graph.Operations[index])
            {
                case Operation.Sum sum:
                    Evaluate(sum, Vectors(index));
                    break;
                case Operation.Turn { DroppedBits: 0 } turn:
                    Evaluate(turn, Vectors(index));
                    break;
                case not (Operation.Input or Operation.Theta):
                    throw new InvalidOperationException($"{graph.Operations[index]} is no part of an exact graph.");
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> Vectors(int operation) =>
        MemoryMarshal.Cast<double, Vector<double>>(columns[operation].AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindAngles()
    {
        for (var sample = 0; sample < Thetas.Length; sample++)
        {
            (sines[sample], cosines[sample]) = Math.SinCos(Thetas[sample]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(Operation.Sum sum, Span<Vector<double>> totals)
    {
        totals.Clear();
        foreach (var (value, constant) in sum.Terms)
        {
            var values = Vectors(value);
            for (var index = 0; index < totals.Length; index++)
            {
                totals[index] += constant * values[index];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(Operation.Turn turn, Span<Vector<double>> results)
    {
        Span<Vector<double>> own = Vectors(turn.Own), other = Vectors(turn.Other);
        Span<Vector<double>> cos = Vectors(turn.Cos), sin = Vectors(turn.Sin);
        for (var index = 0; index < results.Length; index++)
        {
            results[index] = (own[index] * cos[index]) + (other[index] * (turn.Subtracts ? -sin[index] : sin[index]));
        }
    }
}
