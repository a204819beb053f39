using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace MultiphaseVsd.Benchmarks;

/// <summary>Compiles peers.c for a winding and for this processor, and binds its entry points.</summary>
internal static unsafe class NativePeers
{
    private static readonly ConcurrentDictionary<int, nint> Libraries = [];

    public static Conversion Bind(int phases, string name)
    {
        var entry = (delegate* unmanaged<float*, float*, float*, long, void>)NativeLibrary.GetExport(
            Libraries.GetOrAdd(phases, Compile), name);
        return (source, theta, destination) =>
        {
            fixed (float* from = source, angles = theta, to = destination)
            {
                entry(from, angles, to, source.Length / phases);
            }
        };
    }

    private static nint Compile(int phases)
    {
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, $"peers{phases}")).FullName;
        var (source, library) = (Path.Combine(AppContext.BaseDirectory, "peers.c"), Path.Combine(folder, "peers.so"));
        var entries = string.Join(
            ", ", Generated.For(phases).Matrix.Select(entry => entry.ToString("E9", CultureInfo.InvariantCulture) + "f"));
        File.WriteAllText(
            Path.Combine(folder, "winding.h"), $"#define N {phases}\nstatic const float T[N][N] = {{ {entries} }};\n");
        using var gcc = Process.Start(
            "gcc", ["-O3", "-march=native", "-shared", "-fPIC", "-I", folder, source, "-o", library, "-lopenblas", "-lm"]);
        gcc.WaitForExit();
        return gcc.ExitCode == 0
            ? NativeLibrary.Load(library)
            : throw new InvalidOperationException("The C peers need gcc and libopenblas-dev.");
    }
}
