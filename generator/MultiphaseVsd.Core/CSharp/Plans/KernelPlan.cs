using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Plans;

/// <summary>Which form each call of one class takes. The bodies print it, and decide nothing themselves.</summary>
/// <param name="Samples">Each conversion of one sample.</param>
/// <param name="Batches">The conversions of many.</param>
/// <param name="Modulator">Null without one.</param>
internal sealed record KernelPlan(
    IReadOnlyDictionary<Conversion, SamplePlan> Samples, BatchPlan Batches, ModulatorPlan? Modulator);

/// <summary>A choice for the JITs before .NET 10, whose limits are tighter, and one for those from it on.</summary>
internal readonly record struct ByJit<T>(T BeforeNet10, T FromNet10)
{
    public ByJit<TResult> Select<TResult>(Func<T, TResult> choose) => new(choose(BeforeNet10), choose(FromNet10));
}

/// <summary>Has the names of the hints in the runtime's <c>Jit</c> class.</summary>
internal enum Inlining
{
    Inline,
    Tiered,
    Apart,
}

internal enum SampleForm
{
    /// <summary>The factored program and any rotation, on single numbers.</summary>
    Scalar,

    /// <summary>SIMD on the matrix's columns, with the scalar form for processors that lack it.</summary>
    Columns,

    /// <summary>The runtime's loop over the matrix.</summary>
    Dense,

    /// <summary>Two other conversions in turn.</summary>
    Chained,
}

/// <summary>How a modulator, or the short cut that feeds it, goes through the phases.</summary>
internal enum LegForm
{
    OneByOne,
    Quads,
}

internal enum BatchForm
{
    /// <summary>The factored program as straight-line SIMD code, with one sample in each lane.</summary>
    Unrolled,

    /// <summary>The same program as tables, which the runtime interprets.</summary>
    Table,

    /// <summary>The runtime's kernel for Park alone.</summary>
    Rotation,
}

internal enum StructForm
{
    /// <summary>Shuffles transpose the structs in registers.</summary>
    Transposed,

    /// <summary>The runtime transposes them into tiles on the stack, for the planar kernel.</summary>
    Tiles,
}

/// <summary>One conversion of one sample.</summary>
/// <param name="Form">Its body.</param>
/// <param name="Hint">That of the body.</param>
/// <param name="HintWithSine">That of the overload which takes radians.</param>
internal sealed record SamplePlan(SampleForm Form, ByJit<Inlining> Hint, ByJit<Inlining> HintWithSine)
{
    /// <summary>For the matrix and its inverse, the hint of the scalar program that their conversions share.</summary>
    public ByJit<Inlining>? HintOfProgram { get; init; }

    /// <summary>The short cut for a <c>Dq</c> that holds nothing but its first plane; null if there is none.</summary>
    public LegForm? FirstPlane { get; init; }

    /// <summary>For <see cref="SampleForm.Columns"/>, the number of accumulators of each vector.</summary>
    public IReadOnlyList<int> Sums { get; init; } = [];

    /// <summary>Whether those vectors are stored in the pieces that the modulator loads.</summary>
    public bool StoresQuads { get; init; }
}

/// <summary>The kernels for spans.</summary>
/// <param name="IsUnrolled">Whether the programs are printed as code. If not, they are tables, and the rest is unused.</param>
/// <param name="Structs">How structs get into lanes.</param>
internal sealed record BatchPlan(bool IsUnrolled, ByJit<StructForm> Structs)
{
    /// <summary>Whether AVX-512 has a kernel of its own, which transposes whole vectors.</summary>
    public bool HasWideStructs { get; init; }

    /// <summary>Whether Park alone on structs has generated kernels, in place of the runtime's.</summary>
    public bool TransposesForPark { get; init; }

    /// <summary>Whether steps share variables, to stay within the JIT's locals.</summary>
    public bool ReusesVariables { get; init; }

    public bool HoistsConstants { get; init; }

    public bool Prefetches { get; init; }

    public bool StoresInOrder { get; init; }

    public BatchForm FormOf(Conversion conversion, bool planar)
    {
        if (conversion.IsRotationAlone)
        {
            return TransposesForPark && !planar ? BatchForm.Unrolled : BatchForm.Rotation;
        }

        return IsUnrolled ? BatchForm.Unrolled : BatchForm.Table;
    }
}

/// <summary>The modulator.</summary>
/// <param name="Legs">How its usual case goes through the legs.</param>
/// <param name="Hint">That of <c>Modulate</c>.</param>
/// <param name="UnrollsPairs">Whether <c>Headroom</c> names each pair of phases, or calls a loop.</param>
internal sealed record ModulatorPlan(LegForm Legs, ByJit<Inlining> Hint, bool UnrollsPairs);
