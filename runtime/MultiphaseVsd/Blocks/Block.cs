using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using MultiphaseVsd.Hardware;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// A kernel's position in a run of one or more whole vectors of pinned, checked samples. It holds no managed reference, so the
/// JIT keeps a local copy in registers; and its addresses are plain numbers, which the JIT folds into loads and stores.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct Block
{
#if NET8_0
    /// <summary>In a large kernel, the JIT of .NET 8 has no locals to spare for it.</summary>
    private const bool CanFetch = false;
#else
    private const bool CanFetch = true;
#endif

    /// <summary>What the <see cref="IAngles"/> reads.</summary>
    internal nint Angles;

    // In bytes: from a field to the next, and from a vector of samples to the next.
    internal nint SourcePitch;
    internal nint DestinationPitch;
    internal nint Step;
    internal nint AnglesStep;

    internal nint VectorsLeft;

    /// <summary>Each plane's multiple of θ, for the kernels that are not generated.</summary>
    internal sbyte* Speeds;
    internal int SpeedCount;

    [MethodImpl(Jit.Inline)]
    internal Block(nint pitch, nint step)
    {
        SourcePitch = DestinationPitch = pitch;
        Step = step;
    }

    /// <summary>The first struct to read.</summary>
    public nint Source { get; internal set; }

    /// <summary>The first struct to write.</summary>
    public nint Destination { get; internal set; }

    /// <summary>
    /// Always true, which the JIT cannot know. A kernel's loop body depends on it, so that no constant is hoisted out. Most
    /// kernels have more constants than spare registers, and a memory operand is cheaper than a spill and a reload.
    /// </summary>
    public readonly bool IsReady => Step != 0;

    /// <summary>
    /// Takes the place of <see cref="IsReady"/> in a small kernel, and lets the JIT hoist the constants where they fit. With
    /// those of the sine, that takes the 32 registers that come with the widest vectors.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public readonly bool IsReadyOrHoists<TVector, TAngles>() =>
        typeof(TAngles) == typeof(NoAngles) || Unsafe.SizeOf<TVector>() == CacheLine.Bytes || IsReady;

    /// <summary>Where a field is read.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly nint SourceRow(int field) => Source + (field * SourcePitch);

    /// <summary>Where a field is written.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly nint DestinationRow(int field) => Destination + (field * DestinationPitch);

    /// <summary>
    /// Prefetches the destination of a field two steps ahead, since some processors prefetch only for loads.
    /// Vectors narrower than a line would ask for each several times, and do not ask.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    [SuppressMessage("Style", "IDE0060", Justification = "The other targets use it.")]
    public readonly void FetchRow<TVector>(int field)
    {
        if (CanFetch && Unsafe.SizeOf<TVector>() == CacheLine.Bytes)
        {
            CacheLine.Fetch(DestinationRow(field) + (2 * CacheLine.Bytes));
        }
    }

    /// <summary>Steps to the next vector of samples, and tells whether there is one.</summary>
    [MethodImpl(Jit.Inline)]
    public bool MoveNext()
    {
        Source += Step;
        Destination += Step;
        Angles += AnglesStep;
        return --VectorsLeft != 0;
    }

    [MethodImpl(Jit.Inline)]
    internal void Skip(nint vectors)
    {
        Source += vectors * Step;
        Destination += vectors * Step;
        Angles += vectors * AnglesStep;
        VectorsLeft -= vectors;
    }

    internal readonly bool Turns(int plane) => plane < SpeedCount && Speeds[plane] != 0;
}
