using Microsoft.CodeAnalysis;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Drives;

namespace MultiphaseVsd.Tests.Generator;

/// <summary>What the compiler sees of the generated members.</summary>
public class SurfaceTests
{
    private static readonly INamedTypeSymbol Host = Compiler.Default.Run("""
        [VsdTransform(Phases = 5), VsdOpenPhase, VsdModulation]
        static partial class W
        {
            public static int Mine() => 1;
            public partial struct Dq { public readonly float Mine() => D; }
        }
        """).Clean().Output.GetTypeByMetadataName("W")!;

    [Fact]
    public void The_signatures_for_finding_clashes_are_those_that_the_compiler_finds()
    {
        var transform = new Spec(5).ToTransform();
        var drive = new Drive(transform) { Faults = new(transform, new()), Modulation = new(transform, new()) };
        var code = new ClassCode(drive, LanguageLevel.CSharp11);
        AssertSame(Host, code.Members);
        var extensible = code.Members.Where(member => member.Traits.IsExtensible);
        foreach (var parts in extensible.GroupBy(member => member.Signatures[0].Name))
        {
            AssertSame(Host.GetTypeMembers(parts.Key).Single(), parts.SelectMany(part => part.Members!));
        }
    }

    [Theory]
    [InlineData("GeneratedCodeAttribute")]
    [InlineData("ExcludeFromCodeCoverageAttribute")]
    public void All_generated_code_and_none_of_the_user_s_is_marked_with(string attribute)
    {
        bool IsMarked(ISymbol? symbol) => symbol is not null
            && (symbol.GetAttributes().Any(found => found.AttributeClass!.Name == attribute)
                || IsMarked((symbol as IMethodSymbol)?.AssociatedSymbol)
                || IsMarked(symbol.ContainingType));
        static IEnumerable<IMethodSymbol> Methods(INamedTypeSymbol type) =>
            type.GetMembers().OfType<IMethodSymbol>().Concat(type.GetTypeMembers().SelectMany(Methods));

        var methods = Methods(Host).Where(method => !method.IsImplicitlyDeclared).ToList();
        Assert.True(methods.Count > 100);
        Assert.Equal(["Mine", "Mine"], methods.Where(method => !IsMarked(method)).Select(method => method.Name));
    }

    [Fact]
    public void Only_the_setter_of_a_struct_can_change_it()
    {
        var instanceMethods = Host.GetTypeMembers("Sensors").Single().GetMembers().OfType<IMethodSymbol>()
            .Where(method => !method.IsStatic && method.MethodKind != MethodKind.Constructor);
        Assert.Equal("set_Item", Assert.Single(instanceMethods, method => !method.IsReadOnly).Name);
    }

    [Theory]
    [InlineData(": IFormattable { public string ToString(string? format, IFormatProvider? provider) => \"mine\"; }", "mine")]
    [InlineData(
        ": IFormattable { string IFormattable.ToString(string? format, IFormatProvider? provider) => \"mine\"; }", "mine")]
    [InlineData("{ static int ToString(string format, IFormatProvider provider) => 0; }", "{ D = 0, Q = 0, Zero = 0 }")]
    [InlineData("{ public string ToString(string format) => \"mine\"; }", "{ D = 0.0, Q = 0.0, Zero = 0.0 }")]
    public void A_user_s_own_formatting_wins(string part, string expected)
    {
        var type = Compiler.Default.Run($$"""
            using System;
            [VsdTransform(Phases = 3)]
            static partial class W
            {
                public partial struct Dq {{part}}
                public static string Show() => $"{default(Dq):F1}{default(Abc):F1}";
            }
            """).CleanAndLoad().GetType("W")!;
        Assert.Equal(expected + "{ A = 0.0, B = 0.0, C = 0.0 }", type.GetMethod("Show")!.Invoke(null, null));
    }

    private static void AssertSame(INamedTypeSymbol type, IEnumerable<Member> members)
    {
        static string Simple(ITypeSymbol type) =>
            type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat).Replace("W.", "").TrimEnd('?');
        static string Parameter(IParameterSymbol parameter) =>
            (parameter.RefKind == RefKind.None ? "" : "ref ") + Simple(parameter.Type);
        static Signature Of(ISymbol symbol) =>
            new(
                symbol.MetadataName,
                symbol is IMethodSymbol method ? string.Join(", ", method.Parameters.Select(Parameter)) : null);

        // The name of an interface's explicit member starts with that of the interface, and so can clash with none.
        var compiled = type.GetMembers()
            .Where(member => !member.IsImplicitlyDeclared && member.Name != "Mine" && !member.Name.Contains(".IVsd"));
        Assert.Equal(compiled.Select(Of).ToHashSet(), members.SelectMany(member => member.Signatures).ToHashSet());
    }
}
