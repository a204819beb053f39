using System.Text.RegularExpressions;

namespace MultiphaseVsd.Tests.Firmware;

public sealed partial class PortabilityTests
{
    private static readonly string[] AllFormats = ["single", "double", "q15", "q31"];

    private static readonly Spec Machine = new(6, Asymmetric: true) { FrameSpeeds = [1, -5], Alignment = VsdAlignment.QAxis };

    public static TheoryData<string> Formats { get; } = [.. AllFormats];

    [TheoryWith("gcc", "g++", "clang", "clang++")]
    [InlineData("gcc -std=c99 -O2 -Wcast-qual -Wfloat-equal")]
    [InlineData("clang -std=c99 -Weverything -Wno-declaration-after-statement -Wno-padded")]
    [InlineData("g++ -xc++ -std=c++11 -O2 -Wold-style-cast")]
    [InlineData("clang++ -xc++ -std=c++20 -O2 -ffast-math -Wold-style-cast")]
    public void Headers_of_every_format_share_a_file_with_no_warning(string compiler)
    {
        using var scratch = new Scratch();
        foreach (var format in AllFormats)
        {
            string[] winding = ["--phases", "6", "--asymmetric", "--frame-speeds", "1,-5", "--precision", format];
            scratch.Write($"{format}.h", Vsd.Output(["c", "--name", "in_" + format, .. winding, .. Extras(format)]));
        }

        var two = "c --phases 2 --asymmetric --name two --sharing --neutral independent --max-open-phases 1";
        scratch.Write("two.h", Vsd.Output(two.Split(' ')));
        var many = "c --phases 12 --asymmetric --name many --precision double --modulation --neutral per-set";
        scratch.Write("many.h", Vsd.Output(many.Split(' ')));
        scratch.Write("main.c", """
            #include "single.h"
            #include "double.h"
            #include "q15.h"
            #include "q31.h"
            #include "two.h"
            #include "many.h"
            #include "q15.h"
            #include <stdio.h>
            int main(void)
            {
                const struct in_single_abc_t a = { 0, 300, -300, 0, 0, 0 };
                const struct in_double_abc_t b = { 0, 300, -300, 0, 0, 0 };
                const struct in_q15_abc_t c = { 0, 300, -300, 0, 0, 0 };
                const struct in_q31_abc_t d = { 0, 300, -300, 0, 0, 0 };
                printf("%ld %ld ", lroundf(in_single_abc_to_dq(a, 1.5707964f).d), lround(in_double_abc_to_dq(b, 1.5707964).d));
                printf("%d %d", in_q15_abc_to_dq(c, 0x4000U).d, (in_q31_abc_to_dq(d, 0x40000000U).d + 5) / 10);
                return 0;
            }

            """);
        scratch.Run([.. compiler.Split(' '), .. Workbench.Strict, "main.c", "-lm", "-o", "main"]);

        // β is 300/√3, and lies on the d axis after a quarter turn.
        Assert.Equal("173 173 173 17", scratch.Run(Path.Combine(scratch.Folder, "main")));
    }

    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void The_parts_compile_as_they_stand(string format)
    {
        var folder = Path.Combine(Scratch.Checkout, "generator/ToolLibraries/MultiphaseVsd.Backends/C/Parts");
        using var bench = new Workbench(format);
        var duties = bench.Bits == 0 ? "duties_floating" : "duties_fixed";
        List<string> uses = [$"sine_{format}", $"{duties} headroom", "voltages", "shunts", "open_legs"];
        uses.AddRange(bench.Bits > 0 ? ["narrowing", $"turning_{format}"] : ["sharing"]);

        foreach (var (parts, neutral) in uses.SelectMany(parts => new[] { (parts, 0), (parts, 1) }))
        {
            var includes = $"format_{format} {parts}".Split(' ').Select(part => $"#include \"{part}.h\"\n");
            string[] winding =
            [
                "IMPL_LEGS=6", "IMPL_GROUPS=2", "IMPL_GROUP_SIZE=3", "HAS_GROUPS=1", $"HAS_NEUTRAL={neutral}",
                $"HAS_PARKED_LEGS={neutral}",
            ];
            string[] flags = [.. winding.Select(macro => "-DVSD_" + macro), "-Dvsd_mask_t=uint32_t", .. Workbench.Strict];
            bench.Scratch.Write("part.c", string.Concat(includes));
            Assert.Empty(bench.Scratch.Run(["gcc", "-std=c99", .. flags, "-fsyntax-only", "-I", folder, "part.c"]));
        }
    }

    [TheoryWith("avr-gcc")]
    [InlineData("single")]
    [InlineData("q15")]
    [InlineData("q31")]
    public void An_AVR_keeps_the_tables_in_flash(string format)
    {
        using var bench = new Workbench(format);
        bench.Generate(Machine, Extras(format));
        bench.Scratch.Write("all.c", "#include \"m.h\"\n");
        foreach (var language in new[] { "-xc -std=c99", "-xc++ -std=c++11", "-xc++ -std=gnu++98 -Wno-long-long" })
        {
            string[] flags = ["-mmcu=atmega2560", "-Os", "-fkeep-inline-functions", .. language.Split(' '), .. Workbench.Strict];
            bench.Scratch.Run(["avr-gcc", .. flags, "-c", "all.c"]);
            var sections = bench.Scratch.Run("avr-size", "-A", "all.o");
            Assert.DoesNotMatch(@"\n\.(rodata|data|bss)\S* +[1-9]", sections);
        }
    }

    /// <summary>The compiler folds the calls with its 16-bit <c>int</c>, and only one of two verdicts is left.</summary>
    [TheoryWith("clang", "gcc")]
    [InlineData("q15")]
    [InlineData("q31")]
    public void Results_are_the_same_where_int_has_16_bits(string format)
    {
        using var bench = new Workbench(format);
        bench.Generate(Machine, "--modulation", "--neutral", "common", "--max-open-phases", "1");
        var unit = (long)bench.FullScale / 32768;
        var voltage = $"(m_dq_t){{ -32767 * {unit}, 19001 * {unit}, 9000 * {unit}, -7777 * {unit}, 5, -3 }}";
        var calls = $$"""
            m_abc_t duty = m_dq_to_abc({{voltage}}, {{54321 * unit}}U);
            m_modulate(duty, 30000 * {{unit}}, M_INJECTION_CLAMP_PEAK, &duty);
            const m_alphabeta_t made = m_abc_to_alphabeta(m_duty_to_voltage(duty, 30000 * {{unit}}));
            static const {{(format == "q15" ? "int16_t" : "int32_t")}} record[10] = { 0, 14, 32767, -32767, -28378, 9000 };
            const m_post_fault_t fault = { 0, record };
            const m_dq_t result = m_alphabeta_to_dq(m_post_fault_reference(fault, made.alpha, made.beta), 40000U);
            """;
        var expected = bench.Run(calls + "GIVE(m_dq_t, result);", []).ToList();
        bench.Scratch.Write("fold.c", $$"""
            #include <stdint.h>
            #undef __AVR__
            #include "m.h"
            void agrees(void), differs(void);
            __attribute__((flatten)) void fold(void)
            {
                {{calls}}
                (result.d == {{(long)expected[0]}} && result.y == {{(long)expected[3]}} ? agrees : differs)();
            }
            """);
        var assembly = bench.Scratch.Run("clang", "--target=avr", "-ffreestanding", "-std=c99", "-O3", "-S", "-o", "-", "fold.c");
        Assert.Contains("agrees", assembly);
        Assert.DoesNotContain("differs", assembly);
    }

    [TheoryWith("arm-none-eabi-gcc")]
    [InlineData("single", "-mcpu=cortex-m4 -mfloat-abi=hard", "^mem")]
    [InlineData("q15", "-mcpu=cortex-m0", "^mem|^__aeabi_lmul$")]
    [InlineData("q31", "-mcpu=cortex-m0", "^mem|^__aeabi_lmul$")]
    public void Conversions_need_no_division_and_no_floating_point_library(string format, string processor, string allowed)
    {
        using var bench = new Workbench(format);
        bench.Generate(Machine, bench.Bits == 0 ? ["--sharing", "--neutral", "per-set"] : []);
        bench.Scratch.Write("all.c", "#include \"m.h\"\n");
        bench.Scratch.Run(["arm-none-eabi-gcc", .. processor.Split(' '), "-O2", "-fkeep-inline-functions", "-c", "all.c"]);
        Assert.Contains("m_line_to_line_to_dq", bench.Scratch.Run("arm-none-eabi-nm", "all.o"));
        var needed = bench.Scratch.Run("arm-none-eabi-nm", "--undefined-only", "--just-symbols", "all.o");
        Assert.All(needed.Split('\n', StringSplitOptions.RemoveEmptyEntries), symbol => Assert.Matches(allowed, symbol));
    }

    [TheoryWith("arm-none-eabi-gcc")]
    [MemberData(nameof(Formats))]
    public void What_is_not_called_takes_no_room_even_unoptimised(string format)
    {
        using var bench = new Workbench(format);
        bench.Generate(Machine, Extras(format));
        bench.Scratch.Write("none.c", "#include \"m.h\"\n");
        bench.Scratch.Run("arm-none-eabi-gcc", "-O0", "-c", "none.c");
        Assert.Matches(@"\n\s*0\s+0\s+0\s", bench.Scratch.Run("arm-none-eabi-size", "none.o"));
    }

    [TheoryWith("cppcheck")]
    [MemberData(nameof(Formats))]
    public void MISRA_finds_exactly_the_deviations_that_the_guide_lists(string format)
    {
        using var bench = new Workbench(format);
        bench.Generate(Machine, Extras(format));
        bench.Scratch.Write("all.c", "#include \"m.h\"\n");
        var findings = bench.Scratch.Run(
            "cppcheck", "--quiet", "--std=c99", "--platform=unix32", "--addon=misra", "--enable=style", "--template={id}",
            "-D__GNUC__", "all.c");
        var listed = Deviation().Matches(Guide.Read("firmware.md"))
            .Where(row => !row.Value.Contains(bench.Bits == 0 ? "| fixed point" : "| floating point"))
            .Select(row => "misra-c2012-" + row.Groups[1].Value);
        Assert.Equal(listed.ToHashSet(), findings.Split('\n', StringSplitOptions.RemoveEmptyEntries).ToHashSet());
    }

    /// <summary>The options for all that a format offers besides the conversions.</summary>
    private static string[] Extras(string format) => format switch
    {
        "q15" => ["--modulation", "--neutral", "per-set", "--max-open-phases", "1"],
        "q31" => ["--modulation", "--neutral", "independent", "--max-open-phases", "1"],
        _ => ["--modulation", "--neutral", "common", "--max-open-phases", "1", "--sharing"],
    };

    [GeneratedRegex(@"^\| Rule (\d+\.\d+).*", RegexOptions.Multiline)]
    private static partial Regex Deviation();
}
