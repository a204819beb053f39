using MultiphaseVsd.Core;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Diagnostics;

namespace MultiphaseVsd.Generator;

/// <summary>A class with our attributes, as plain values.</summary>
/// <param name="Host">The class.</param>
/// <param name="Attributes">Where its attributes stand, <c>[VsdTransform]</c> first.</param>
internal sealed record Target(Host Host, EquatableArray<AttributePlaces> Attributes)
{
    /// <summary>What to generate; null if reading found that nothing can be.</summary>
    public Request? Request { get; init; }

    /// <summary>What reading found wrong.</summary>
    public Report? Report { get; init; }

    /// <summary>What the user has declared that generated members could clash with.</summary>
    public EquatableArray<UserMember> Members { get; init; } = new([]);

    /// <summary>Puts an attribute's problem on its own argument, else on the transform's, else on the whole attribute.</summary>
    public Report Locate(string attribute, Problem problem)
    {
        var own = Attributes.First(places => places.Name == attribute);
        return new(problem, own.Find(problem.Option) ?? Attributes[0].Find(problem.Option) ?? own.Whole);
    }
}

/// <summary>Where an attribute and its arguments stand.</summary>
internal sealed record AttributePlaces(string Name, Place Whole, EquatableArray<(string? Option, Place Place)> Arguments)
{
    public Place? Find(string? option) => Arguments.FirstOrDefault(argument => argument.Option == option).Place;
}
