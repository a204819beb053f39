using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using MultiphaseVsd.Generator.Analyzers;

namespace MultiphaseVsd.Tests.Generator;

/// <summary>A struct that has grown must be refused by the generator, or by the analyzer, or else by the runtime.</summary>
public class StorageTests
{
    private const string Header = "using System; using System.Runtime.InteropServices; public struct Empty { } ";

    private static readonly Compiler Unsafe = new() { AllowsUnsafe = true, Documentation = DocumentationMode.Parse };

    /// <summary>Parts of <c>Dq</c>, and the name that the error stands on.</summary>
    public static TheoryData<string, string> Additions { get; } = new()
    {
        { "partial struct Dq { public Empty Own; }", "Own" },
        { "partial struct Dq { public Empty Own { get; set; } }", "Own" },
        { "partial struct Dq { public float Own { get => field; set => field = value; } }", "Own" },
        { "partial struct Dq { public partial float Own { get; } public partial float Own => field; }", "Own" },
        { "partial struct Dq { public partial Empty Own { get => field; set; } public partial Empty Own { get; set; } }", "Own" },
        { "partial struct Dq : Owner { Empty Owner.Own { get; } } interface Owner { Empty Own { get; } }", "Own" },
        { "unsafe partial struct Dq { public fixed float Own[2]; }", "Own" },
        { "partial struct Dq { public event Action? Own; }", "Own" },
        { "partial struct Dq(float own) { public float Own => own; }", "Dq" },
        { "[StructLayout(LayoutKind.Sequential, Size = 64)] partial struct Dq;", "Dq" },
        { "[StructLayout(LayoutKind.Auto)] partial struct Dq;", "Dq" },
        { "[System.Runtime.CompilerServices.InlineArray(2)] partial struct Dq;", "Dq" },
    };

    [Theory]
    [MemberData(nameof(Additions))]
    public void The_generator_refuses(string part, string culprit) =>
        AssertRefused(Unsafe.Run($"{Header} [VsdTransform(Phases = 3)] partial class W {{ {part} }}").Diagnostics, culprit);

    [Theory]
    [MemberData(nameof(Additions))]
    public async Task Beside_code_that_the_generator_did_not_see_the_analyzer_refuses(string part, string culprit) =>
        AssertRefused(await Analyze(BesideText(part)), culprit);

    [Theory]
    [InlineData("[StructLayout(LayoutKind.Sequential, Pack = 4)] partial struct Dq;")]
    [InlineData(
        "partial struct Dq { static float Own { get; set; } const int Two = 2; event Action Changed { add { } remove { } } }")]
    [InlineData("partial struct Dq { public partial float Own { get; } public partial float Own => D; }")]
    [InlineData("partial struct Other { public int Own { get; } } partial struct Other { public int this[int index] => Own; }")]
    public async Task What_takes_no_room_is_welcome(string part)
    {
        var generated = Unsafe.Run($"{Header} [VsdTransform(Phases = 3)] partial class W {{ {part} }}").Clean();
        Assert.Empty(await Analyze(generated));
        Assert.Empty(await Analyze(BesideText(part)));
    }

    [Theory]
    [InlineData(3, "ToAbc(new Dq[9], new float[9], MemoryMarshal.Cast<float, Abc>(target.AsSpan()))")]
    [InlineData(3, "ToDq(new Abc[9], new float[9], MemoryMarshal.Cast<float, Dq>(target.AsSpan()))")]
    [InlineData(3, "ToAlphaBeta(new Dq[9], new float[9], MemoryMarshal.Cast<float, AlphaBeta>(target.AsSpan()))")]
    [InlineData(3, "default(Dq).CopyTo(target)")]
    [InlineData(3, "_ = new Dq(target)")]
    [InlineData(3, "new VsdKernels.OneAbcToDq().Convert(ref target[0], 0, ref target[0])")]
    [InlineData(97, "ToAbc(default(AlphaBeta))")]
    [InlineData(97, "ToAlphaBeta(default(Abc))")]
    public void With_no_analyzer_the_runtime_throws_before_it_writes(int phases, string call)
    {
        const string Padded = "[StructLayout(LayoutKind.Sequential, Size = 400)] partial struct";
        var part = $"{Padded} Dq; {Padded} AlphaBeta; public static void Use(float[] target) => {call};";
        var use = BesideText(part, phases).Load().GetType("W")!.GetMethod("Use")!.CreateDelegate<Action<float[]>>();
        var target = Enumerable.Repeat(7f, 1000).ToArray();

        var error = Assert.Throws<InvalidOperationException>(() => use(target));
        Assert.Contains($"takes 400 bytes, but its generated fields take {4 * phases}", error.Message);
        Assert.All(target, value => Assert.Equal(7, value));
    }

    [Fact]
    public void A_compiled_library_that_states_no_count_is_stopped_too()
    {
        const string Part = """
            partial struct Dq { public Empty Own { get; set; } }
            public static void Use() => MultiphaseVsd.CompilerServices.Batch<float>.Structs(
                new VsdKernels.Inverse(), new ReadOnlySpan<Dq>(new Dq[9]), new float[9], new Abc[9].AsSpan(), VsdKernels.Frame);
            """;
        var error = Assert.Throws<TargetInvocationException>(
            () => BesideText(Part).Load().GetType("W")!.GetMethod("Use")!.Invoke(null, null));
        Assert.Contains("'W+Dq' takes 16 bytes", error.InnerException!.Message);
    }

    private static Generated BesideText(string part, int phases = 3) => (Unsafe with { Prelude = "" }).Run(
        $"{Header} partial class W {{ {part} }}", Vsd.Output("csharp", "--name", "W", "--phases", $"{phases}"));

    private static async Task<IEnumerable<Diagnostic>> Analyze(Generated generated) =>
        await generated.Analyze(new StorageAnalyzer());

    private static void AssertRefused(IEnumerable<Diagnostic> diagnostics, string culprit)
    {
        var error = Assert.Single(diagnostics);
        Assert.Equal(("VSD017", "File0.cs"), (error.Id, error.Location.SourceTree!.FilePath));
        Assert.Equal(culprit, error.Location.SourceTree.GetText().ToString(error.Location.SourceSpan));
        Assert.Contains("the layout of 'Dq'", error.GetMessage(CultureInfo.InvariantCulture));
    }
}
