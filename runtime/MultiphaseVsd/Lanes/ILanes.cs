using System.ComponentModel;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// Arithmetic on a vector with one sample in each lane. A kernel is written once against this interface, and the JIT compiles
/// it for each vector width with every member inlined. Constants come as <see cref="double"/> and are narrowed at that time.
/// </summary>
/// <remarks>
/// Only the runtime implements it, with a struct of one-line members for each width and precision. A generic struct would need a
/// type test in every member, whose temporaries would use up the locals that the JIT allows a kernel for inlining. The members
/// are instance members so that C# 7.3 can call them.
/// </remarks>
/// <typeparam name="TVector">A hardware vector, or a plain number.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<TVector>
{
    /// <summary>The number of lanes.</summary>
    int Count { get; }

    /// <summary>Whether a lane is a <see cref="float"/> and not a <see cref="double"/>.</summary>
    bool IsSingle { get; }

    /// <summary>The same value in every lane.</summary>
    TVector Constant(double value);

    /// <summary>left + right.</summary>
    TVector Add(TVector left, TVector right);

    /// <summary>left − right.</summary>
    TVector Subtract(TVector left, TVector right);

    /// <summary>left·right.</summary>
    TVector Multiply(TVector left, TVector right);

    /// <summary>factor·value.</summary>
    TVector Scale(double factor, TVector value);

    /// <summary>left·right + addend.</summary>
    TVector MultiplyAdd(TVector left, TVector right, TVector addend);

    /// <summary>factor·value + addend.</summary>
    TVector ScaleAdd(double factor, TVector value, TVector addend);

#if NET
    /// <summary>factor·value + addend, rounded once. The other multiply-adds may round twice, on any processor.</summary>
    internal TVector FusedScaleAdd(double factor, TVector value, TVector addend);
#endif

    /// <summary>minuend − left·right.</summary>
    TVector MultiplySubtract(TVector left, TVector right, TVector minuend);

    /// <summary>Reads consecutive numbers.</summary>
    TVector Load(nint source);

    /// <summary>Writes consecutive numbers.</summary>
    void Store(nint destination, TVector value);

    /// <summary>Reads the 128-bit chunks index, index + stride, … as far as the vector is long. Not for a plain number.</summary>
    TVector LoadChunks(nint first, int index, int stride);

    /// <summary>Writes what <see cref="LoadChunks"/> reads.</summary>
    void StoreChunks(nint first, int index, int stride, TVector value);

    /// <summary>As <see cref="LoadChunks"/> for index and index + 1, in wider accesses within the same samples.</summary>
    void LoadTwoChunks(nint first, int index, int stride, out TVector left, out TVector right);

    /// <summary>Writes what <see cref="LoadTwoChunks"/> reads.</summary>
    void StoreTwoChunks(nint first, int index, int stride, TVector left, TVector right);

    /// <summary>
    /// Fills the lower half of each chunk from <paramref name="left"/> and the upper half from <paramref name="right"/>.
    /// <paramref name="control"/> is a constant with each lane's source index from the lowest bits up: two bits for a
    /// <see cref="float"/>, one for a <see cref="double"/>. Not for a plain number.
    /// </summary>
    TVector Shuffle(TVector left, TVector right, byte control);

    /// <summary>
    /// At least the larger of <paramref name="peak"/> and |<paramref name="value"/>|, and the same in its first 32 bits.
    /// </summary>
    TVector Peak(TVector peak, TVector value);

    /// <summary>Whether every lane is at most <paramref name="limit"/>; false for NaN.</summary>
    bool AllAtMost(TVector value, double limit);

    /// <summary>Negates the lanes for which the lowest mantissa bit of <paramref name="turns"/> is set.</summary>
    TVector NegateIfOdd(TVector turns, TVector value);

    /// <summary>
    /// Advances an angle by the quarter turns that the two lowest mantissa bits of <paramref name="turns"/> count.
    /// </summary>
    void AddQuarterTurns(TVector turns, ref TVector cos, ref TVector sin);
}
