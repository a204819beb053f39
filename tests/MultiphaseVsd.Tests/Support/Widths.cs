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
        var kernel = subject.Kernel(source, target);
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
            var job = new Job<T>(new(from, angles, to, theta.Length, spec.Phases, planar, new Frame(speeds, spec.Alignment)));
            switch (bits)
            {
                case 512: job.RunWidth<TKernel, Single512, Vector512<float>, Double512, Vector512<double>>(ref kernel); break;
                case 256: job.RunWidth<TKernel, Single256, Vector256<float>, Double256, Vector256<double>>(ref kernel); break;
                case 128: job.RunWidth<TKernel, Single128, Vector128<float>, Double128, Vector128<double>>(ref kernel); break;
                default: break;
            }

            job.RunWidth<TKernel, SingleScalar, float, DoubleScalar, double>(ref kernel);
        }
    };
}
