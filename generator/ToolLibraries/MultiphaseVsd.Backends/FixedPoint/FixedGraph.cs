using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Kernels;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>One conversion in integers.</summary>
/// <param name="Source">The graph that it was made from.</param>
/// <param name="Format">The format of its inputs and outputs.</param>
/// <param name="Scalars">Its operations.</param>
internal sealed record FixedGraph(ConversionGraph Source, FixedFormat Format, ScalarGraph Scalars)
{
    /// <summary>The width, scale and range of each operation's result.</summary>
    public required IReadOnlyList<FixedValue> Values { get; init; }

    /// <summary>The operations that stand for something in <see cref="Source"/>. The others only prepare for them.</summary>
    public required IReadOnlyDictionary<int, Role> Roles { get; init; }

    /// <summary>The form of the matrix that was chosen: the factored program, or one sum for each row.</summary>
    public required KernelProgram Program { get; init; }

    /// <summary>The farthest that any output lies from the exact one, saturated, in LSB.</summary>
    public required double Error { get; init; }

    /// <summary>The largest exact output for inputs of magnitude up to 1.</summary>
    public required double Reach { get; init; }

    /// <summary>The error to state: rounded up to a tenth, past the noise of working it out in double.</summary>
    public double StatedError => Math.Ceiling((10 * Error) - 0.001) / 10;

    /// <summary>The largest magnitude of the inputs with which no output saturates.</summary>
    public long SafeInput => FixedPoint.Reach.SafeInput(Reach, Format.FullScale, StatedError);
}
