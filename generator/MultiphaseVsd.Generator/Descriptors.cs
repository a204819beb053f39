using System.Reflection;
using Microsoft.CodeAnalysis;
using MultiphaseVsd.Core.Diagnostics;

namespace MultiphaseVsd.Generator;

/// <summary>
/// The catalogue of diagnostics: one for each <see cref="Rule"/>, spelled out so that release tracking can follow them.
/// </summary>
internal static class Descriptors
{
    private const string Text = "{0}";
    private const string Category = "MultiphaseVsd";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;
    private const DiagnosticSeverity Info = DiagnosticSeverity.Info;

    /// <summary>
    /// A suppressed error would leave an empty class. The first tag overrules NoWarn, pragmas and .editorconfig, and the second
    /// [SuppressMessage].
    /// </summary>
    private static readonly string[] Fixed = [WellKnownDiagnosticTags.NotConfigurable, WellKnownDiagnosticTags.Compiler];

    private static readonly DiagnosticDescriptor PhaseCount =
        new("VSD001", "The phase count is missing or out of range", Text, Category, Error, true, null, Help("VSD001"), Fixed);

    private static readonly DiagnosticDescriptor PhasesPerSet =
        new("VSD002", "The phases do not divide into such sets", Text, Category, Error, true, null, Help("VSD002"), Fixed);

    private static readonly DiagnosticDescriptor AsymmetricPrime =
        new("VSD003", "An odd prime has no asymmetric sets", Text, Category, Error, true, null, Help("VSD003"), Fixed);

    private static readonly DiagnosticDescriptor UndefinedEnumValue =
        new("VSD004", "An enum value is undefined", Text, Category, Error, true, null, Help("VSD004"), Fixed);

    private static readonly DiagnosticDescriptor MissingValue =
        new("VSD005", "A value is null or cannot be read", Text, Category, Error, true, null, Help("VSD005"), Fixed);

    private static readonly DiagnosticDescriptor Conflict =
        new("VSD006", "Two options conflict", Text, Category, Error, true, null, Help("VSD006"), Fixed);

    private static readonly DiagnosticDescriptor SetShift =
        new("VSD007", "An angle of the sets is not finite", Text, Category, Error, true, null, Help("VSD007"), Fixed);

    private static readonly DiagnosticDescriptor Harmonics =
        new("VSD008", "The harmonics do not pick distinct planes", Text, Category, Error, true, null, Help("VSD008"), Fixed);

    private static readonly DiagnosticDescriptor FrameSpeeds =
        new("VSD009", "The frame speeds do not fit the planes", Text, Category, Error, true, null, Help("VSD009"), Fixed);

    private static readonly DiagnosticDescriptor WrongLength =
        new("VSD010", "A list has the wrong length", Text, Category, Error, true, null, Help("VSD010"), Fixed);

    private static readonly DiagnosticDescriptor MatrixRange =
        new("VSD011", "The matrix is out of range", Text, Category, Error, true, null, Help("VSD011"), Fixed);

    private static readonly DiagnosticDescriptor MatrixCondition =
        new("VSD012", "The matrix is singular or ill-conditioned", Text, Category, Error, true, null, Help("VSD012"), Fixed);

    private static readonly DiagnosticDescriptor NotAnIdentifier =
        new("VSD013", "A name is no identifier", Text, Category, Error, true, null, Help("VSD013"), Fixed);

    private static readonly DiagnosticDescriptor NameClash =
        new("VSD014", "Field names clash", Text, Category, Error, true, null, Help("VSD014"), Fixed);

    private static readonly DiagnosticDescriptor CannotExtend =
        new("VSD015", "The type cannot be extended", Text, Category, Error, true, null, Help("VSD015"), Fixed);

    private static readonly DiagnosticDescriptor MemberClash =
        new("VSD016", "A member clashes with a generated one", Text, Category, Error, true, null, Help("VSD016"), Fixed);

    public static readonly DiagnosticDescriptor StructLayout =
        new("VSD017", "A generated struct cannot hold more data", Text, Category, Error, true, null, Help("VSD017"), Fixed);

    private static readonly DiagnosticDescriptor RepeatedAttribute =
        new("VSD018", "The attribute is repeated", Text, Category, Error, true, null, Help("VSD018"), Fixed);

    private static readonly DiagnosticDescriptor NoWinding =
        new("VSD019", "The attribute needs a winding", Text, Category, Error, true, null, Help("VSD019"), Fixed);

    private static readonly DiagnosticDescriptor OpenPhaseLimit =
        new("VSD020", "The references are past their limits", Text, Category, Error, true, null, Help("VSD020"), Fixed);

    private static readonly DiagnosticDescriptor InternalError =
        new("VSD021", "The generator failed", Text, Category, Error, true, null, Help("VSD021"), Fixed);

    private static readonly DiagnosticDescriptor NeutralMissing =
        new("VSD022", "The neutrals must be stated", Text, Category, Error, true, null, Help("VSD022"), Fixed);

    private static readonly DiagnosticDescriptor PhaseDegrees =
        new("VSD023", "The angles do not fit the winding", Text, Category, Error, true, null, Help("VSD023"), Fixed);

    private static readonly DiagnosticDescriptor OneNeutral =
        new("VSD024", "All phases share one neutral", Text, Category, Info, true, null, Help("VSD024"));

    public static readonly DiagnosticDescriptor SensorsWithoutNeutral =
        new("VSD025", "Fewer sensors need a neutral for each set", Text, Category, Info, true, null, Help("VSD025"));

    public static readonly DiagnosticDescriptor JsonInSameProject =
        new("VSD026", "The JSON generator cannot see a generated struct", Text, Category, Warning, true, null, Help("VSD026"));

    public static IReadOnlyList<DiagnosticDescriptor> All { get; } =
    [
        PhaseCount, PhasesPerSet, AsymmetricPrime, UndefinedEnumValue, MissingValue, Conflict, SetShift, Harmonics, FrameSpeeds,
        WrongLength, MatrixRange, MatrixCondition, NotAnIdentifier, NameClash, CannotExtend, MemberClash, StructLayout,
        RepeatedAttribute, NoWinding, OpenPhaseLimit, InternalError, NeutralMissing, PhaseDegrees, OneNeutral,
        SensorsWithoutNeutral, JsonInSameProject,
    ];

    public static Diagnostic Create(Problem problem, Location location) =>
        Diagnostic.Create(All.Single(descriptor => descriptor.Id == problem.Id), location, problem.Message);

    /// <summary>
    /// An editor opens only an absolute link, so there is none unless the build was told the repository's address.
    /// </summary>
    private static string? Help(string id)
    {
        var metadata = typeof(Descriptors).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        var root = metadata.FirstOrDefault(entry => entry.Key == "DocumentationUrl")?.Value;
        return root is null ? null : $"{root}docs/diagnostics.md#{id.ToLowerInvariant()}";
    }
}
