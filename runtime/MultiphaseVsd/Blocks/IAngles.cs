using System.ComponentModel;

namespace MultiphaseVsd.CompilerServices;

/// <summary>Where a kernel gets its rotation from. Only the runtime implements it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAngles
{
    /// <summary>The angle of a plane for the block's current samples. Only planes that turn are counted.</summary>
    void Load<TLanes, TVector>(ref Block block, int turningPlane, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector>;
}

/// <summary>Stands for no rotation. A kernel tests for this type, and the JIT drops the code that turns.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NoAngles : IAngles
{
    void IAngles.Load<TLanes, TVector>(ref Block block, int turningPlane, out TVector cos, out TVector sin) =>
        throw new NotSupportedException();
}
