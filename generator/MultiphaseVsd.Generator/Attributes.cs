using System.CodeDom.Compiler;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>Reads the attributes into options.</summary>
internal static class Attributes
{
    public const string Transform = "MultiphaseVsd.VsdTransformAttribute";
    public const string OpenPhase = "MultiphaseVsd.VsdOpenPhaseAttribute";
    public const string Modulation = "MultiphaseVsd.VsdModulationAttribute";
    public const string Sharing = "MultiphaseVsd.VsdSharingAttribute";

    /// <summary>The first describes the winding, which the others need.</summary>
    public static IReadOnlyList<string> All { get; } = [Transform, OpenPhase, Modulation, Sharing];

    public static string NameOf(AttributeData attribute) => attribute.AttributeClass?.ToDisplayString() ?? "";

    public static List<AttributeData> Named(ISymbol type, string name) =>
        [.. type.GetAttributes().Where(attribute => NameOf(attribute) == name && attribute.ApplicationSyntaxReference != null)];

    /// <summary>The uses of each of our attributes that a type has, in the order of <see cref="All"/>.</summary>
    public static List<List<AttributeData>> Ours(ISymbol type) =>
        [.. All.Select(name => Named(type, name)).Where(uses => uses.Count > 0)];

    /// <summary>Whether we wrote a member, in this project or in another.</summary>
    public static bool MarksAsOurs(ISymbol member) => member.GetAttributes().Any(attribute => attribute is
    {
        AttributeClass.Name: nameof(GeneratedCodeAttribute), ConstructorArguments: [{ Value: Product.Name }, _],
    });

    public static AttributePlaces Places(AttributeData attribute)
    {
        var arguments = Arguments(attribute).Select(argument => (OptionOf(argument), Place.Of(argument)));
        return new(NameOf(attribute), Place.Of(Syntax(attribute)), new(arguments));
    }

    /// <exception cref="ProblemException">A value is null or does not compile.</exception>
    public static Request ReadInto(Request request, AttributeData attribute) => NameOf(attribute) switch
    {
        Transform => request with { Transform = Read<TransformOptions>(attribute) },
        OpenPhase => request with { OpenPhase = Read<OpenPhaseOptions>(attribute) },
        Modulation => request with { Modulation = Read<NeutralOptions>(attribute) },
        _ => request with { Sharing = Read<NeutralOptions>(attribute) },
    };

    /// <summary>Each argument sets the property of its name.</summary>
    private static TOptions Read<TOptions>(AttributeData attribute)
        where TOptions : class, new()
    {
        var (options, settings) = (new TOptions(), Setting.Of(typeof(TOptions)));
        foreach (var argument in Values(attribute))
        {
            var setting = settings.Find(each => each.Name == argument.Key) ?? throw HostProblems.Unreadable(argument.Key);
            setting.Set(options, [.. Items(setting, argument.Value).Select(item => Constant(setting, item))]);
        }

        return options;
    }

    private static string? OptionOf(AttributeArgumentSyntax argument) => argument.NameEquals?.Name.Identifier.ValueText;

    private static AttributeSyntax Syntax(AttributeData attribute) =>
        (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax();

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Arguments(AttributeData attribute) =>
        Syntax(attribute).ArgumentList?.Arguments ?? default;

    /// <summary>
    /// The compiler leaves out the arguments that it cannot bind. Their defaults must not silently stand in for them.
    /// </summary>
    private static IEnumerable<KeyValuePair<string, TypedConstant>> Values(AttributeData attribute)
    {
        var seen = new HashSet<string>();
        foreach (var name in Arguments(attribute).Select(OptionOf))
        {
            var value = attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name);
            if (value.Key is null || !seen.Add(value.Key))
            {
                throw HostProblems.Unreadable(name);
            }

            yield return value;
        }
    }

    private static ImmutableArray<TypedConstant> Items(Setting setting, TypedConstant value) => value switch
    {
        _ when !setting.IsList => ImmutableArray.Create(value),
        { Kind: not TypedConstantKind.Array } => throw HostProblems.Unreadable(setting.Name),
        { IsNull: true } => throw HostProblems.Null(setting.Name),
        _ => value.Values,
    };

    private static object? Constant(Setting setting, TypedConstant constant) => constant switch
    {
        { Kind: TypedConstantKind.Error or TypedConstantKind.Array } => throw HostProblems.Unreadable(setting.Name),
        { Value: null } when setting.ItemType == typeof(string) => null,
        { Value: { } value } when Type.GetTypeCode(value.GetType()) == Type.GetTypeCode(setting.ItemType) => value,
        _ => throw HostProblems.Unreadable(setting.Name),
    };
}
