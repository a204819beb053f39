using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using static MultiphaseVsd.CompilerServices.Jit;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace MultiphaseVsd.Lanes;

/// <summary>
/// Moves two neighbouring fields of a vector of structs, and touches no other field. The samples are in the order of
/// <see cref="Chunks.InSampleOrder"/>.
/// </summary>
internal static unsafe class Pairs
{
    /// <summary>Reads the pair at <paramref name="first"/>, and the same in the following structs of n fields.</summary>
    [MethodImpl(Inline)]
    public static void Load<TLanes, TVector>(nint first, int n, out TVector x, out TVector y)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        if (lanes.IsSingle)
        {
            nint size = n * sizeof(float);
            TVector even = Gather<TVector>(first, 2 * size), odd = Gather<TVector>(first + size, 2 * size);
            x = lanes.Shuffle(even, odd, 0b10_00_10_00);
            y = lanes.Shuffle(even, odd, 0b11_01_11_01);
        }
        else
        {
            TVector even = lanes.LoadChunks(first, 0, n), odd = lanes.LoadChunks(first + (n * sizeof(double)), 0, n);
            x = lanes.Shuffle(even, odd, 0b0_0);
            y = lanes.Shuffle(even, odd, 0b1_1);
        }
    }

    /// <summary>Writes what <see cref="Load"/> reads.</summary>
    [MethodImpl(Inline)]
    public static void Store<TLanes, TVector>(nint first, int n, TVector x, TVector y)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        if (lanes.IsSingle)
        {
            nint size = n * sizeof(float);
            TVector even = lanes.Shuffle(x, y, 0b01_00_01_00), odd = lanes.Shuffle(x, y, 0b11_10_11_10);
            Scatter(first, 2 * size, lanes.Shuffle(even, even, 0b11_01_10_00));
            Scatter(first + size, 2 * size, lanes.Shuffle(odd, odd, 0b11_01_10_00));
        }
        else
        {
            lanes.StoreChunks(first, 0, n, lanes.Shuffle(x, y, 0b0_0));
            lanes.StoreChunks(first + (n * sizeof(double)), 0, n, lanes.Shuffle(x, y, 0b1_1));
        }
    }

#if NET
    // Below, two floats move as one double.
    [MethodImpl(Inline)]
    private static TVector Gather<TVector>(nint first, nint apart)
    {
        if (typeof(TVector) == typeof(Vector128<float>))
        {
            return (TVector)(object)GatherTwo(first, apart).AsSingle();
        }

        return typeof(TVector) == typeof(Vector256<float>)
            ? (TVector)(object)GatherFour(first, apart).AsSingle()
            : (TVector)(object)Vector512.Create(GatherFour(first, apart), GatherFour(first + (4 * apart), apart)).AsSingle();
    }

    [MethodImpl(Inline)]
    private static Vector256<double> GatherFour(nint first, nint apart) =>
        GatherTwo(first, apart).ToVector256Unsafe().WithUpper(GatherTwo(first + (2 * apart), apart));

    [MethodImpl(Inline)]
    private static Vector128<double> GatherTwo(nint first, nint apart) =>
        Vector128.Create(Unsafe.ReadUnaligned<double>((void*)first), Unsafe.ReadUnaligned<double>((void*)(first + apart)));

    [MethodImpl(Inline)]
    private static void Scatter<TVector>(nint first, nint apart, TVector pairs)
    {
        if (typeof(TVector) == typeof(Vector128<float>))
        {
            ScatterTwo(first, apart, ((Vector128<float>)(object)pairs!).AsDouble());
        }
        else if (typeof(TVector) == typeof(Vector256<float>))
        {
            ScatterFour(first, apart, ((Vector256<float>)(object)pairs!).AsDouble());
        }
        else
        {
            var eight = ((Vector512<float>)(object)pairs!).AsDouble();
            ScatterFour(first, apart, eight.GetLower());
            ScatterFour(first + (4 * apart), apart, eight.GetUpper());
        }
    }

    [MethodImpl(Inline)]
    private static void ScatterFour(nint first, nint apart, Vector256<double> pairs)
    {
        ScatterTwo(first, apart, pairs.GetLower());
        ScatterTwo(first + (2 * apart), apart, pairs.GetUpper());
    }

    [MethodImpl(Inline)]
    private static void ScatterTwo(nint first, nint apart, Vector128<double> pairs)
    {
        Unsafe.WriteUnaligned((void*)first, pairs.GetElement(0));
        Unsafe.WriteUnaligned((void*)(first + apart), pairs.GetElement(1));
    }
#else
    private static TVector Gather<TVector>(nint first, nint apart) => throw new NotSupportedException();

    private static void Scatter<TVector>(nint first, nint apart, TVector pairs) => throw new NotSupportedException();
#endif
}
