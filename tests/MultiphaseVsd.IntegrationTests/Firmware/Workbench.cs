using System.Globalization;
using System.Runtime.InteropServices;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>A folder with the header <c>m.h</c> in one number format, and programs that use it.</summary>
internal sealed class Workbench(string format) : IDisposable
{
    public static readonly string[] Strict =
        ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wdouble-promotion", "-Wshadow", "-Wundef", "-Werror"];

    public static readonly string[] Sanitized = ["-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover=all"];

    public Scratch Scratch { get; } = new();

    public string Format => format;

    /// <summary>The bits after the point; 0 for floating point.</summary>
    public int Bits => format switch { "q15" => 15, "q31" => 31, _ => 0 };

    public double FullScale => Math.ScaleB(1, Bits);

    /// <summary>A frame's word in the names of the header.</summary>
    public static string Word(string frame) => frame.Replace("LineToLine", "line_to_line").ToLowerInvariant();

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public void Dispose() => Scratch.Dispose();

    /// <summary>The command's options for a transform in this format.</summary>
    public string[] Options(Spec spec)
    {
        var pairs = spec.Arguments.Chunk(2).Where(pair => pair[0] is not ("--precision" or "--matrix"));
        List<string> options = [.. pairs.SelectMany(pair => pair), "--precision", format];
        if (spec.Matrix is { } entries)
        {
            var rows = entries.Select(entry => entry.ToString("R", CultureInfo.InvariantCulture)).Chunk(spec.Phases);
            var text = string.Join('\n', rows.Select(row => string.Join(' ', row)));
            options.AddRange(["--matrix", Scratch.Write("matrix.txt", text)]);
        }

        return [.. options];
    }

    public string Generate(Spec spec, params string[] more)
    {
        var header = Vsd.OutputOfAnyOptions(["c", "--name", "m", .. Options(spec), .. more]);
        Scratch.Write("m.h", header);
        return header;
    }

    /// <summary>
    /// Runs statements that take the input with <c>LOAD(type, name)</c> and give results with <c>GIVE(type, result)</c>.
    /// A type is <c>value_t</c> or a struct of them. Both go as bytes, so that no conversion can change a value.
    /// </summary>
    public Queue<double> Run(string statements, IEnumerable<double> input, params string[] flags)
    {
        File.WriteAllBytes(Path.Combine(Scratch.Folder, "input"), [.. input.SelectMany(Encode)]);
        Scratch.Write("main.c", $$"""
            #include "m.h"
            #include <stdio.h>
            #include <stdlib.h>
            typedef __typeof__(((m_rotation_t *)0)->sine) value_t;
            typedef {{(Bits == 15 ? "uint16_t" : "uint32_t")}} turns_t;
            #define LOAD(type, name) type name; if (fread(&name, sizeof name, 1, input) != 1) abort()
            #define GIVE(type, result) do { const type given = result; fwrite(&given, sizeof given, 1, output); } while (0)
            int main(void)
            {
                FILE *const input = fopen("input", "rb"), *const output = fopen("output", "wb");
                {{statements}}
                return fgetc(input) != EOF || fclose(output) != 0;
            }

            """);
        Scratch.Run(["gcc", "-std=gnu99", .. Strict, .. flags, "main.c", "-lm", "-o", "main"]);
        Scratch.Run(Path.Combine(Scratch.Folder, "main"));
        return new(Decode(File.ReadAllBytes(Path.Combine(Scratch.Folder, "output"))));
    }

    private byte[] Encode(double value) => format switch
    {
        "q15" => BitConverter.GetBytes(checked((short)value)),
        "q31" => BitConverter.GetBytes(checked((int)value)),
        "single" => BitConverter.GetBytes((float)value),
        _ => BitConverter.GetBytes(value),
    };

    private IEnumerable<double> Decode(byte[] bytes) => format switch
    {
        "q15" => MemoryMarshal.Cast<byte, short>(bytes).ToArray().Select(value => (double)value),
        "q31" => MemoryMarshal.Cast<byte, int>(bytes).ToArray().Select(value => (double)value),
        "single" => MemoryMarshal.Cast<byte, float>(bytes).ToArray().Select(value => (double)value),
        _ => MemoryMarshal.Cast<byte, double>(bytes).ToArray(),
    };
}
