using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace MultiphaseVsd.CompilerServices;

/// <summary>A kernel's position in a run of one or more whole vectors of pinned, checked samples.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct Block
{
    internal byte* SourceAddress;
    internal byte* DestinationAddress;

    /// <summary>For each vector of samples, a vector of cosines and one of sines for each plane that turns.</summary>
    internal byte* TurnsAddress;

    // In bytes: from a field to the next, and from a vector of samples to the next.
    internal nint SourcePitch;
    internal nint DestinationPitch;
    internal nint Step;
    internal nint TurnsStep;
    internal nint VectorBytes;

    internal nint VectorsLeft;
    internal Frame Frame;

    /// <summary>The first struct to read.</summary>
    public readonly ref byte Source => ref *SourceAddress;

    /// <summary>The first struct to write.</summary>
    public readonly ref byte Destination => ref *DestinationAddress;

    /// <summary>Where a field is read.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly ref byte SourceRow(int field) => ref SourceAddress[field * SourcePitch];

    /// <summary>Where a field is written.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly ref byte DestinationRow(int field) => ref DestinationAddress[field * DestinationPitch];

    /// <summary>The cosines of a plane's angle. Only planes that turn are counted.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly ref byte Cos(int turningPlane) => ref TurnsAddress[2 * turningPlane * VectorBytes];

    /// <summary>The sines that go with <see cref="Cos"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly ref byte Sin(int turningPlane) => ref TurnsAddress[((2 * turningPlane) + 1) * VectorBytes];

    /// <summary>Steps to the next vector of samples, and tells whether there is one.</summary>
    [MethodImpl(Jit.Inline)]
    public bool MoveNext()
    {
        SourceAddress += Step;
        DestinationAddress += Step;
        TurnsAddress += TurnsStep;
        return --VectorsLeft > 0;
    }
}
