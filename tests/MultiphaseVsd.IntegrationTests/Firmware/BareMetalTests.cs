namespace MultiphaseVsd.Tests.Firmware;

/// <summary>Builds every function of a header as firmware does, and looks at what the object file needs and holds.</summary>
public sealed class BareMetalTests
{
    private static readonly string[] Arm = ["arm-none-eabi-gcc", "-mcpu=cortex-m4", "-mfloat-abi=hard"];

    public static TheoryData<string, string> Builds { get; } = new()
    {
        { "single", "-xc" }, { "single", "-xc++" }, { "q15", "-xc++" }, { "q31", "-xc" },
    };

    [TheoryWith("arm-none-eabi-gcc")]
    [MemberData(nameof(Builds))]
    public void It_needs_no_C_library(string format, string language)
    {
        using var bench = Prepare(format);
        var own = bench.Scratch.Run(Arm[0], "-print-file-name=include").Trim();
        bench.Scratch.Run(
            [.. Arm, language, "-O2", "-ffreestanding", "-nostdinc", "-isystem", own, .. Workbench.Strict, "-c", "all.c"]);
        Assert.Contains("m_modulate_within", bench.Scratch.Run("arm-none-eabi-nm", "all.o"));
        Assert.DoesNotMatch(@"U (?!__)", bench.Scratch.Run("arm-none-eabi-nm", "-u", "all.o"));
    }

    [FactWith("arm-none-eabi-gcc")]
    public void Where_there_is_a_library_its_headers_are_included()
    {
        using var bench = Prepare("single", after: "float own(char *text) { return sinf((float)strlen(text)); }");
        Assert.Empty(bench.Scratch.Run([.. Arm, "-xc++", "-ffreestanding", "-c", "all.c"]));
    }

    [TheoryWith("arm-none-eabi-gcc")]
    [MemberData(nameof(Builds))]
    public void All_of_it_can_go_to_RAM(string format, string language)
    {
        using var bench = Prepare(format);
        foreach (var level in new[] { "-O0", "-Os" })
        {
            bench.Scratch.Run(
            [
                .. Arm, language, level, "-DMULTIPHASE_VSD_FUNCTION=__attribute__((section(\".code\")))",
                "-DMULTIPHASE_VSD_TABLE=__attribute__((section(\".tables\")))", "-c", "all.c",
            ]);
            var sections = bench.Scratch.Run("arm-none-eabi-size", "-A", "all.o");
            Assert.Matches(@"(?s)(?=.*\.code +[1-9])(?=.*\.tables +[1-9])", sections);
            Assert.DoesNotMatch(@"\n\.(text|rodata)\S* +[1-9]", sections);
        }
    }

    /// <summary>It would leave the table in RAM, and read that address in flash.</summary>
    [FactWith("clang", "avr-gcc")]
    public void Clang_for_AVR_is_not_asked_for_flash()
    {
        using var bench = Prepare("q15");
        bench.Scratch.Write("avr/pgmspace.h", "#define PROGMEM in_flash\n");
        bench.Scratch.Write("string.h", "");
        Assert.DoesNotContain("in_flash", bench.Scratch.Run("clang", "--target=avr", "-ffreestanding", "-I.", "-E", "all.c"));
        Assert.Contains("in_flash", bench.Scratch.Run("avr-gcc", "-mmcu=atmega2560", "-I.", "-E", "all.c"));
    }

    private static Workbench Prepare(string format, string after = "")
    {
        var bench = new Workbench(format);
        string[] faults = bench.Bits == 0 ? ["--max-open-phases", "1"] : [];
        var header = bench.Generate(new(6, Asymmetric: true), ["--modulation", "--neutral", "per-set", .. faults]);
        var functions = header.Split("defined:")[1].Split("*/")[0].Replace("*", "").Split(',', StringSplitOptions.TrimEntries);
        var table = string.Join(", ", functions.Select(name => $"(any_t){name}"));
        bench.Scratch.Write("all.c", $"#include \"m.h\"\ntypedef void (*any_t)(void);\nany_t all[] = {{ {table} }};\n{after}\n");
        return bench;
    }
}
