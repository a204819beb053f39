using System.Reflection;
using System.Runtime.Intrinsics;
using MultiphaseVsd.Batches;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Runs a kernel at one vector width, whatever this processor has. .NET emulates a width that it lacks.</summary>
internal static unsafe class Widths
{
    public static IEnumerable<int> All => [512, 256, 128, 0];

    public static Call<T> At<T>(int bits, Subject subject, string source, string target, Layout layout)
    {
        var kernel = subject.Kernel(source, target, layout);
        sbyte[] speeds = source == "Dq" || target == "Dq"
            ? [.. subject.Spec.Speeds.Select(speed => (sbyte)speed)]
            : [];
        return (Call<T>)typeof(Widths).GetMethod(nameof(Bind), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(typeof(T), kernel.GetType())
            .Invoke(null, [bits, kernel, subject.Spec, speeds, layout == Layout.Planar])!;
    }

    private static Call<T> Bind<T, TKernel>(int bits, TKernel kernel, Spec spec, sbyte[] speeds, bool planar)
        where T : unmanaged
        where TKernel : struct, IKernel => (source, theta, destination) =>
    {
        fixed (T* from = source, angles = theta, to = destination)
        {
            var spans = new Spans<T>(from, angles, to, theta.Length, spec.Phases, planar, new Frame(speeds, spec.Alignment));
            var done = bits switch
            {
                512 => Job<T>.RunWidth<TKernel, Single512, Vector512<float>, Double512, Vector512<double>>(spans, ref kernel, 0),
                256 => Job<T>.RunWidth<TKernel, Single256, Vector256<float>, Double256, Vector256<double>>(spans, ref kernel, 0),
                128 => Job<T>.RunWidth<TKernel, Single128, Vector128<float>, Double128, Vector128<double>>(spans, ref kernel, 0),
                _ => 0,
            };
            Job<T>.RunWidth<TKernel, SingleScalar, float, DoubleScalar, double>(spans, ref kernel, done);
        }
    };
}
