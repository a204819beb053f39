using System.ComponentModel;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// One direction of a transform, for both layouts, any vector width, and with or without its rotation. It reads each place
/// before it overwrites it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernel
{
    /// <summary>Converts a block in which each field has a row of its own.</summary>
    void Rows<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles;

    /// <summary>Converts a block of structs, which it reads and writes in chunks. Never called with a single lane.</summary>
    void Structs<TLanes, TVector, TAngles>(in Block start)
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles;
}
