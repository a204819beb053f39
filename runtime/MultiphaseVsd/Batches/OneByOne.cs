using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Batches;

/// <summary>Runs a batch as a loop of single calls. Without a rotation, theta is null.</summary>
internal static unsafe class OneByOne
{
    /// <summary>Whether a batch goes this way, which it does in the builds that have no vectors.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool Serves<T, TSample>()
        where TSample : struct, ISampleKernel<T> =>
#if NET
        false;
#else
        typeof(TSample) != typeof(Absent<T>);
#endif

    public static void Structs<T, TSample>(TSample kernel, T* source, T* theta, T* destination, int samples, int fields)
        where T : unmanaged
        where TSample : struct, ISampleKernel<T>
    {
        for (var sample = 0; sample < samples; sample++, source += fields, destination += fields)
        {
            kernel.Convert(ref *source, theta is null ? default : theta[sample], ref *destination);
        }
    }

    public static void Planar<T, TSample>(TSample kernel, T* source, T* theta, T* destination, int samples, int fields)
        where T : unmanaged
        where TSample : struct, ISampleKernel<T>
    {
        var column = stackalloc T[fields];
        for (var sample = 0; sample < samples; sample++)
        {
            Copy(source + sample, samples, column, 1, fields);
            kernel.Convert(ref *column, theta is null ? default : theta[sample], ref *column);
            Copy(column, 1, destination + sample, samples, fields);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Copy<T>(T* from, int fromStep, T* to, int toStep, int count)
        where T : unmanaged
    {
        for (; count > 0; count--, from += fromStep, to += toStep)
        {
            *to = *from;
        }
    }

    /// <summary>Stands in where compiled code brings no conversion of one sample.</summary>
    public readonly struct Absent<T> : ISampleKernel<T>
    {
        public void Convert(ref T source, T theta, ref T destination) => throw new NotSupportedException();
    }
}
