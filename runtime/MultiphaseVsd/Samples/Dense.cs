using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MultiphaseVsd.Batches;

namespace MultiphaseVsd.CompilerServices;

/// <summary>A large matrix times one sample, row by row. It serves hosts without lanes, and compiled libraries.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Dense
{
    /// <summary>Applies a square, row-major matrix to a struct that consists of fields of <typeparamref name="T"/>.</summary>
    /// <param name="matrix">At least as wide as a <see cref="Vector{T}"/>.</param>
    /// <param name="source">The sample.</param>
    /// <param name="destination">The result; not the same memory as the sample.</param>
    [MethodImpl(Jit.Apart)]
    public static void Multiply<T, TSource, TDestination>(T[] matrix, in TSource source, out TDestination destination)
        where T : struct
        where TSource : struct
        where TDestination : struct
    {
        var n = StructSize.Of<T, TSource>();
        if (n * n != matrix.Length || Unsafe.SizeOf<TSource>() != Unsafe.SizeOf<TDestination>())
        {
            var fields = (int)Math.Sqrt(matrix.Length);
            StructSize.Require<T, TSource>(fields);
            StructSize.Require<T, TDestination>(fields);
        }

        Unsafe.SkipInit(out destination);
        ref var x = ref Unsafe.As<TSource, T>(ref Unsafe.AsRef(in source));
        ref var y = ref Unsafe.As<TDestination, T>(ref destination);
        ref var entries = ref MemoryMarshal.GetReference(matrix.AsSpan(0, n * n));

        // The last vector of a row ends with the row, and counts only the lanes that the others have not covered.
        var last = n - Vector<T>.Count;
        var tail = Load(ref x, last);
        var covered = -n & (Vector<T>.Count - 1);
        Unsafe.InitBlockUnaligned(ref Unsafe.As<Vector<T>, byte>(ref tail), 0, (uint)(covered * Unsafe.SizeOf<T>()));

        // Four rows at once share each load of the sample; the last four may overlap those before.
        for (var start = 0; start < n; start += 4)
        {
            var row = Math.Min(start, n - 4);
            ref var a = ref Unsafe.Add(ref entries, row * n);
            ref var b = ref Unsafe.Add(ref a, n);
            ref var c = ref Unsafe.Add(ref b, n);
            ref var d = ref Unsafe.Add(ref c, n);
            Vector<T> sumA = tail * Load(ref a, last), sumB = tail * Load(ref b, last);
            Vector<T> sumC = tail * Load(ref c, last), sumD = tail * Load(ref d, last);
            for (nint column = 0; column < last; column += Vector<T>.Count)
            {
                var values = Load(ref x, column);
                sumA += values * Load(ref a, column);
                sumB += values * Load(ref b, column);
                sumC += values * Load(ref c, column);
                sumD += values * Load(ref d, column);
            }

            Unsafe.Add(ref y, row) = Total(sumA);
            Unsafe.Add(ref y, row + 1) = Total(sumB);
            Unsafe.Add(ref y, row + 2) = Total(sumC);
            Unsafe.Add(ref y, row + 3) = Total(sumD);
        }
    }

    /// <summary>Every JIT reads a vector at any address. Asked for an unaligned read, Mono copies it byte by byte.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<T> Load<T>(ref T first, nint index)
        where T : struct => Unsafe.As<T, Vector<T>>(ref Unsafe.Add(ref first, index));

    [MethodImpl(Jit.Inline)]
    private static T Total<T>(Vector<T> values)
        where T : struct =>
#if NET
        Vector.Sum(values);
#else
        Vector.Dot(values, Vector<T>.One);
#endif
}
