using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>All that the generated members depend on. It is small and compares by value, so it can key a cache.</summary>
/// <param name="Transform">The arguments of <c>[VsdTransform]</c>.</param>
/// <param name="Language">What the compiler accepts.</param>
internal sealed record Request(TransformOptions Transform, LanguageLevel Language)
{
    public OpenPhaseOptions? OpenPhase { get; init; }

    public NeutralOptions? Modulation { get; init; }

    public NeutralOptions? Sharing { get; init; }

    /// <summary>What the first attribute that has a neutral says. The others must agree.</summary>
    public Neutral? Neutral =>
        OpenPhase is { } faults ? faults.Neutral ?? Core.Windings.Neutral.PerSet : Modulation?.Neutral ?? Sharing?.Neutral;
}
