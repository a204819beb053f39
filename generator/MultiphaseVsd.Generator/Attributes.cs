using System.CodeDom.Compiler;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MultiphaseVsd.Core;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>Reads the attributes into options.</summary>
internal static class Attributes
{
    public const string Transform = "MultiphaseVsd.VsdTransformAttribute";
    public const string OpenPhase = "MultiphaseVsd.VsdOpenPhaseAttribute";
    public const string Modulation = "MultiphaseVsd.VsdModulationAttribute";

    /// <summary>The first describes the winding, which the others need.</summary>
    public static IReadOnlyList<string> All { get; } = [Transform, OpenPhase, Modulation];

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
        Transform => request with { Transform = ReadTransform(attribute) },
        OpenPhase => request with { OpenPhase = ReadOpenPhase(attribute) },
        _ => request with { Modulation = ReadModulation(attribute) },
    };

    private static TransformOptions ReadTransform(AttributeData attribute) =>
        Values(attribute).Aggregate(new TransformOptions(), (options, argument) => argument.Key switch
        {
            nameof(options.Phases) => options with { Phases = One<int>(argument) },
            nameof(options.Asymmetric) => options with { Asymmetric = One<bool>(argument) },
            nameof(options.PhasesPerSet) => options with { PhasesPerSet = One<int>(argument) },
            nameof(options.Precision) => options with { Precision = (Precision)One<int>(argument) },
            nameof(options.Scaling) => options with { Scaling = (Scaling)One<int>(argument) },
            nameof(options.Alignment) => options with { Alignment = (Alignment)One<int>(argument) },
            nameof(options.ZeroSequence) => options with { ZeroSequence = (ZeroSequence)One<int>(argument) },
            nameof(options.SetShiftDegrees) => options with { SetShiftDegrees = One<double>(argument) },
            nameof(options.Harmonics) => options with { Harmonics = Many<int>(argument) },
            nameof(options.FrameSpeeds) => options with { FrameSpeeds = Many<int>(argument) },
            nameof(options.Matrix) => options with { Matrix = Many<double>(argument) },
            nameof(options.PhaseDegrees) => options with { PhaseDegrees = Many<double>(argument) },
            nameof(options.Planes) => options with { Planes = (Planes)One<int>(argument) },
            nameof(options.PhaseNames) => options with { PhaseNames = Many<string?>(argument) },
            nameof(options.ComponentNames) => options with { ComponentNames = Many<string?>(argument) },
            _ => throw HostProblems.Unreadable(argument.Key),
        });

    private static OpenPhaseOptions ReadOpenPhase(AttributeData attribute) =>
        Values(attribute).Aggregate(new OpenPhaseOptions(), (options, argument) => argument.Key switch
        {
            nameof(options.MaxOpenPhases) => options with { MaxOpenPhases = One<int>(argument) },
            nameof(options.Neutral) => options with { Neutral = (Neutral)One<int>(argument) },
            _ => throw HostProblems.Unreadable(argument.Key),
        });

    private static ModulationOptions ReadModulation(AttributeData attribute) =>
        Values(attribute).Aggregate(new ModulationOptions(), (options, argument) => argument.Key switch
        {
            nameof(options.Neutral) => options with { Neutral = (Neutral)One<int>(argument) },
            _ => throw HostProblems.Unreadable(argument.Key),
        });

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

    private static T One<T>(KeyValuePair<string, TypedConstant> argument) => Constant<T>(argument.Key, argument.Value);

    private static EquatableArray<T> Many<T>(KeyValuePair<string, TypedConstant> argument) => argument.Value switch
    {
        { Kind: not TypedConstantKind.Array } => throw HostProblems.Unreadable(argument.Key),
        { IsNull: true } => throw HostProblems.Null(argument.Key),
        var array => new(array.Values.Select(item => Constant<T>(argument.Key, item))),
    };

    private static T Constant<T>(string option, TypedConstant constant) => constant switch
    {
        { Kind: TypedConstantKind.Error or TypedConstantKind.Array } => throw HostProblems.Unreadable(option),
        { Value: T value } => value,
        { Value: null } when default(T) is null => default!,
        _ => throw HostProblems.Unreadable(option),
    };
}
