using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MultiphaseVsd.Tests.Generator;

/// <summary>In each case, § stands for attributes that bring every kind of generated member.</summary>
public class HostTests
{
    private const string Attributes =
        "[VsdTransform(Phases = 5, FrameSpeeds = new[] { 1, -3 }), VsdOpenPhase, VsdModulation, VsdSharing]";

    [Theory]
    [InlineData("§ partial class W;")]
    [InlineData("namespace A.B; § static partial class W;")]
    [InlineData("namespace A { namespace B { § sealed partial record W(int Poles); } }")]
    [InlineData("§ abstract partial class W<T, TVector> where T : struct;")]
    [InlineData("partial struct S { partial record R { internal partial interface I<TLanes> { § private partial class W; } } }")]
    [InlineData("readonly partial record struct R { ref partial struct S { § partial class W; } }")]
    [InlineData("namespace A { § partial class W; } namespace B { § partial class W; }")]
    [InlineData("§ partial class W; § partial class W<T>; partial class O { § partial class W; }")]
    [InlineData("partial class O<T> { § partial class W; partial class I<U> { § partial class X; } } § partial class Zero;")]
    [InlineData(
        "§ partial class W { partial struct Dq { public Abc ToAbc(Rotation r) => default; " +
        "public const int PhaseCount = 0, FieldCount = 0, Planar = 0; } }")]
    [InlineData("§ partial class Motor; § partial class MOTOR;")]
    [InlineData("§ partial class Größe; § partial class Grüße;")]
    [InlineData("namespace @namespace.@int; § partial class @class<@return>; § partial class @record;")]
    [InlineData("namespace A; class System; class Math; class Span<T>; class Unsafe; class Rotation; class VsdRuntime; class @var; § partial class W;")]
    [InlineData(
        "§ partial class W { class System; class MultiphaseVsd; class Scalar; const int value = 0, lanes = 0, VsdRuntime = 0; }")]
    [InlineData("class Base { public int PhaseCount => 0; public class Abc; public void Power() { } } § partial class W : Base;")]
    [InlineData("[System.CodeDom.Compiler.GeneratedCode(\"Other\", \"1\")] § partial class W;")]
    [InlineData("class Sys; class Simd; namespace Vsd { § partial class Runtime { class Json; const int Compiler = 0; } }")]
    [InlineData("[System.Obsolete] § partial class W;")]
    [InlineData("§ partial class W { [System.Obsolete] partial struct Dq; [System.Obsolete(\"Old\")] partial struct Abc; }")]
    [InlineData("§ partial class W { [System.Obsolete(DiagnosticId = \"OLD1\")] partial struct Sensors; }")]
    [InlineData("§ partial class W { [System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")] partial struct Dq; }")]
    [InlineData("§ partial class W { [System.CodeDom.Compiler.GeneratedCode(\"Other\", \"1\")] partial struct Dq; }")]
    [InlineData("§ partial class W { partial struct Dq { public readonly string All => $\"{this[0]}{ToString()}{Equals(this)}{GetHashCode()}\"; } }")]
    [InlineData("§ partial class W { partial struct Dq { public readonly void Save(float[] to) => CopyTo(to); } }")]
    [InlineData("§ partial class W { public partial struct Other { public int Count { get; set; } } public static void ToDq<T>(in Abc value, float theta) { } }")]
    [InlineData(
        "[VsdTransform(Phases = 3)] partial class W { const int LinearLimit = 1; public static int Modulate => LinearLimit; }")]
    [InlineData("§\r\npartial class\rW\n{\r\n}")]
    [InlineData("[assembly: System.CLSCompliant(true)]\n/// <summary>Documented.</summary>\n[VsdTransform(Phases = 5), VsdOpenPhase, VsdModulation] public partial class W;")]
    [InlineData("§ partial class W { public static Dq ToDq(in Abc value, int degrees) => default; class Abc<T>; }")]
    [InlineData("§ partial class W { partial struct Dq { public static int Count; public float Sum => D + Q; public Dq(int d) : this() => D = Count = d; } }")]
    public void Compiles_without_a_warning_in(string host) => Compiler.Default.Run(host.Replace("§", Attributes)).Clean();

    [Fact]
    public void The_project_s_global_aliases_may_have_the_names_of_ours() => new Compiler { Prelude = "" }.Run(
        "global using MultiphaseVsd; global using Sys = System.IO; global using Sys_ = int; global using Vsd = string;",
        $"{Attributes} partial class W;").Clean();

    [Theory]
    [InlineData("class", "In", "this", "__arglist", "await")]
    [InlineData("value", "index", "Result", "Left", "other")]
    [InlineData("lanes", "Block", "Start", "Sum1", "cos1")]
    [InlineData("Alpha", "System", "TVector", "_", "VsdKernels")]
    [InlineData("W", "ToDq", "Modulate", "PhaseCount", "Create")]
    [InlineData("α", "Ünï", "相", "field", "nameof")]
    public void Fields_may_be_called(params string[] names)
    {
        var list = $"[{string.Join(", ", names.Select(name => $"\"{name}\""))}]";
        Compiler.Default.Run(
            $"[VsdTransform(Phases = 5, PhaseNames = {list}, ComponentNames = {list}), VsdOpenPhase, VsdModulation, " +
            "VsdSharing] partial class W;").Clean();
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.CSharp8)]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp10)]
    [InlineData(LanguageVersion.CSharp11)]
    [InlineData(LanguageVersion.Preview)]
    public void Compiles_with_nullable_off_in(LanguageVersion language) =>
        new Compiler { Language = language, Nullable = NullableContextOptions.Disable }
            .Run($"{Attributes} partial class W {{ }} [VsdTransform(Phases = 64), VsdModulation] partial class Large {{ }}")
                .Clean();

    [Fact]
    public void Two_assemblies_may_see_each_other_s_internals()
    {
        var library = new Compiler { Name = "Library" }
            .Run($"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Host\")] {Attributes} partial class Theirs;")
            .Clean();
        new Compiler { References = [.. Compiler.Default.References, MetadataReference.CreateFromImage(library.Image())] }
            .Run($"{Attributes} partial class Ours {{ public Theirs.Dq Other => default; }}").Clean();
    }

    [Fact]
    public void The_text_is_the_same_in_every_culture_and_has_only_LF()
    {
        static string Text() => Compiler.Default.Run("""
            [VsdTransform(Phases = 6, Asymmetric = true, SetShiftDegrees = -17.5, Harmonics = [-1, -5], FrameSpeeds = [-2],
                PhaseNames = ["I1", "I2", "I3", "I4", "I5", "I6"]), VsdOpenPhase]
            partial class W;
            """.ReplaceLineEndings("\r\n")).Whole;
        Assert.Equal(Text(), OddCulture.Run(Text));
        Assert.DoesNotContain('\r', Text());
    }
}
