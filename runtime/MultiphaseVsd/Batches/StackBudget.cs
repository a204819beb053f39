using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Batches;

/// <summary>
/// Keeps each call within 100 KB of stack, by ruling out the vectors that are too wide for a kernel. An unrolled kernel that the
/// JIT optimises fits at any width, since the generator limits its fields and locals.
/// </summary>
internal static class StackBudget
{
    private const int AnyVector = 512 / 8;

    /// <summary>Leaves room for the angles of 128 planes, which take 16 KB, and for the frames.</summary>
    private const int MostSlotBytes = 76 * 1024;

    /// <summary>Without optimisation, each operation has vectors of its own in the frame: up to 50 for each field.</summary>
    private const int MostUnoptimisedFieldBytes = 1536;

    /// <summary>No vector may have more bytes than this.</summary>
    [MethodImpl(Jit.Inline)]
    public static int WidestVector<TKernel>(ref TKernel kernel, int fields)
        where TKernel : struct, IKernel
    {
        if (typeof(TKernel) == typeof(TableKernel))
        {
            return MostSlotBytes / Unsafe.As<TKernel, TableKernel>(ref kernel).StackVectors;
        }

        var isSmall = fields * AnyVector <= MostUnoptimisedFieldBytes;
        return isSmall || !BuildOf<TKernel>.IsDebug ? AnyVector : MostUnoptimisedFieldBytes / fields;
    }

    private static class BuildOf<TKernel>
    {
        public static readonly bool IsDebug =
            typeof(TKernel).Assembly.GetCustomAttribute<DebuggableAttribute>() is { IsJITOptimizerDisabled: true };
    }
}
