using System.Runtime.CompilerServices;
using MultiphaseVsd.Angles;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Blocks;

/// <summary>
/// Evaluates θ inside the kernel's loop, where the arithmetic hides behind the loads and stores. It serves the usual frame
/// with angles that are not huge.
/// </summary>
internal readonly unsafe struct FusedAngles : IAngles
{
    [MethodImpl(Jit.Inline)]
    public void Load<TLanes, TVector>(ref Block block, int turningPlane, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector> =>
        SineCosine.EvaluateQuickly<TLanes, TVector>(default(TLanes).Load(block.Angles), out cos, out sin);
}

/// <summary>As <see cref="FusedAngles"/>, in the sample order of transposed chunks.</summary>
internal readonly unsafe struct FusedChunkAngles : IAngles
{
    [MethodImpl(Jit.Inline)]
    public void Load<TLanes, TVector>(ref Block block, int turningPlane, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector> =>
        SineCosine.EvaluateQuickly<TLanes, TVector>(
            Chunks.InSampleOrder<TLanes, TVector>(default(TLanes).Load(block.Angles)), out cos, out sin);
}

/// <summary>Reads what <see cref="AngleBuffer"/> has prepared. It serves every frame and every angle.</summary>
internal readonly unsafe struct BufferedAngles : IAngles
{
    [MethodImpl(Jit.Inline)]
    public void Load<TLanes, TVector>(ref Block block, int turningPlane, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector>
    {
        cos = default(TLanes).Load(block.Angles + (2 * turningPlane * Unsafe.SizeOf<TVector>()));
        sin = default(TLanes).Load(block.Angles + (((2 * turningPlane) + 1) * Unsafe.SizeOf<TVector>()));
    }
}
