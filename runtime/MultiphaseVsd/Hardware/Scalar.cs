using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET8_0
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace MultiphaseVsd.CompilerServices;

/// <summary>Arithmetic on one sample that the JIT would not choose by itself.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scalar
{
#if NET10_0_OR_GREATER
    /// <summary>left·right + addend, in one step where the processor and the runtime have one.</summary>
    [MethodImpl(Jit.Inline)]
    public static float MultiplyAdd(float left, float right, float addend) => float.MultiplyAddEstimate(left, right, addend);

    /// <summary>left·right + addend, in one step where the processor and the runtime have one.</summary>
    [MethodImpl(Jit.Inline)]
    public static double MultiplyAdd(double left, double right, double addend) => double.MultiplyAddEstimate(left, right, addend);
#elif NET8_0
    /// <summary>left·right + addend, in one step where the processor has one.</summary>
    [MethodImpl(Jit.Inline)]
    public static float MultiplyAdd(float left, float right, float addend) =>
        Fma.IsSupported || AdvSimd.IsSupported ? MathF.FusedMultiplyAdd(left, right, addend) : (left * right) + addend;

    /// <summary>left·right + addend, in one step where the processor has one.</summary>
    [MethodImpl(Jit.Inline)]
    public static double MultiplyAdd(double left, double right, double addend) =>
        Fma.IsSupported || AdvSimd.IsSupported ? Math.FusedMultiplyAdd(left, right, addend) : (left * right) + addend;
#else
    // Mono and code for the x87 may keep more digits until they meet a cast, but angles are reduced by rounding this sum.

    /// <summary>left·right + addend.</summary>
    [MethodImpl(Jit.Inline)]
    public static float MultiplyAdd(float left, float right, float addend) => (float)((left * right) + addend);

    /// <summary>left·right + addend.</summary>
    [MethodImpl(Jit.Inline)]
    public static double MultiplyAdd(double left, double right, double addend) => (double)((left * right) + addend);
#endif
}
