using System.ComponentModel;

namespace MultiphaseVsd.Tests.Support;

/// <summary>The programs that some tests need besides .NET. Each is tried once, since a program may lack its libraries.</summary>
internal static class OptionalTools
{
    public const string Arm64Root = "/usr/aarch64-linux-gnu";

    private const string C = "#include <math.h>\n#include <stdio.h>\nint main(void) { goto end; end: return 0; }\n";

    private static readonly Dictionary<string, Lazy<string?>> Findings = new()
    {
        ["Linux"] = new(() => OperatingSystem.IsLinux() ? null : "Linux"),
        ["sh"] = Works("a POSIX shell", "sh -c true"),
        ["bash"] = Works("bash", "bash -c true"),
        ["coreutils"] = Works("GNU coreutils", "timeout --version", "yes --version"),
        ["objcopy"] = Works("objcopy, from binutils", "objcopy --version"),
        ["git"] = Works("git", "git --version"),
        ["gcc"] = Works("gcc, its C library and its sanitizer", "gcc -fsanitize=undefined probe.c -lm"),
        ["g++"] = Works("g++ and its libraries", "g++ -xc++ probe.c"),
        ["clang"] = Works("clang, a linker and the C library", "clang probe.c -lm"),
        ["clang++"] = Works("clang++ and its libraries", "clang++ -xc++ probe.c"),
        ["cmake"] = Works("cmake and make", "cmake --version", "make --version"),
        ["cppcheck"] = new(() => Prints("misra-c2012-15.1", "cppcheck --addon=misra --enable=style probe.c")
            ? null
            : "cppcheck, its MISRA add-on and Python"),
        ["arm-none-eabi-gcc"] = Works(
            "arm-none-eabi-gcc, its binutils and newlib",
            "arm-none-eabi-gcc -specs=nosys.specs probe.c",
            "arm-none-eabi-size a.out"),
        ["arm-none-eabi-gcc 12"] = new(() => Prints(") 12.", "arm-none-eabi-gcc --version")
            ? null
            : "version 12 of arm-none-eabi-gcc, whose counts the guide gives"),
        ["avr-gcc"] = Works(
            "avr-gcc with C++, its binutils and avr-libc", "avr-gcc -mmcu=atmega2560 -xc++ probe.c", "avr-size a.out"),
        ["numpy"] = new(() => Try($"{Python} probe.py") is null ? "Python 3.9 with NumPy 1.21, or later" : null),
        ["scipy"] = new(() => Try($"{Python} writers.py") is null ? $"SciPy, h5py and openpyxl, in {Python}" : null),
        ["mypy"] = new(() => Try($"{Python} -m mypy --version") is null ? $"mypy, in {Python}" : null),
        ["octave"] = Works("Octave", "octave-cli --version"),
        ["iverilog"] = Works("Icarus Verilog", "iverilog -V", "vvp -V"),
        ["verilator"] = Works("Verilator", "verilator --version"),
        ["ghdl"] = Works("GHDL", "ghdl --version"),
        ["yosys"] = Works("yosys", "yosys -V"),
        ["wine"] = Works("Wine for 64 bits", "wine --version"),
        ["script"] = Works("script, from util-linux", "script --version"),
        ["qemu-arm"] = Works("qemu-arm", "qemu-arm --version"),
        ["qemu-system-arm"] = Works("qemu-system-arm", "qemu-system-arm --version"),
        ["qemu-x86_64"] = Works("qemu-x86_64", "qemu-x86_64 --version"),
        ["qemu-aarch64"] = Works("qemu-aarch64", "qemu-aarch64 --version"),
        ["arm64-libraries"] = new(() => FirstAbsent(
            Arm64Root + "/lib", "ld-linux-aarch64.so.1", "libc.so.6", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")),
        ["mono"] = new(() => Prints("Mono", "mono --version")
            ? FirstAbsent("/usr/lib/mono/4.5", "System.Core.dll", "System.Numerics.dll", "Facades/netstandard.dll")
            : "mono"),
    };

    /// <summary>The first Python that has NumPy. A system's packages go to its own, which may not be first on the path.</summary>
    public static string Python => field ??=
        new[] { "python3", "/usr/bin/python3" }.FirstOrDefault(python => Try($"{python} probe.py") is not null) ?? "python";

    public static bool AreRequired => Environment.GetEnvironmentVariable("CI") == "true";

    /// <summary>A sentence that names all that these tools lack; null if they are complete.</summary>
    public static string? Lack(IEnumerable<string> tools)
    {
        var lacking = tools.Select(tool => Findings[tool].Value).OfType<string>().ToList();
        return lacking.Count == 0 ? null : $"This test needs {string.Join("; ", lacking)}. .ci/run lists the packages.";
    }

    /// <summary>Null if all commands succeed in turn, and otherwise what they stand for.</summary>
    internal static Lazy<string?> Works(string what, params string[] commands) => new(() => Try(commands) is null ? what : null);

    internal static string? FirstAbsent(string folder, params string[] files) =>
        files.Select(file => $"{folder}/{file}").FirstOrDefault(path => !File.Exists(path));

    private static bool Prints(string text, string command) => Try(command)?.Contains(text, StringComparison.Ordinal) ?? false;

    /// <summary>The system finds each program as it will in the test, with the endings that Windows adds.</summary>
    private static string? Try(params string[] commands)
    {
        using var scratch = new Scratch();
        scratch.Write("probe.c", C);
        scratch.Write("probe.py", "from numpy.typing import NDArray\n");
        scratch.Write("writers.py", "import scipy.io, h5py, openpyxl\n");
        try
        {
            var results = commands.Select(command => scratch.Attempt(command.Split(' '))).ToList();
            return results.TrueForAll(result => result.Code == 0) ? results[^1].Output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
