using System.ComponentModel;

namespace MultiphaseVsd.CompilerServices;

/// <summary>One conversion, for both layouts and any vector width. It reads a sample whole before it overwrites any of it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernel
{
    /// <summary>Converts a block in which each field has a row of its own.</summary>
    void Rows<TLanes, TVector>(Block block)
        where TLanes : struct, ILanes<TVector>;

    /// <summary>Converts a block of structs, which it reads and writes in chunks. Never called with a single lane.</summary>
    void Structs<TLanes, TVector>(Block block)
        where TLanes : struct, ILanes<TVector>;
}

/// <summary>Compiles a kernel without its rotation.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Stationary;

/// <summary>Compiles a kernel with its rotation.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Rotating;
