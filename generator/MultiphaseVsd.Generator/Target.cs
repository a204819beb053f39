using MultiphaseVsd.Core;
using MultiphaseVsd.Core.CSharp;

namespace MultiphaseVsd.Generator;

/// <summary>A class with <c>[VsdTransform]</c>, as plain values.</summary>
/// <param name="Request">What to generate; null if reading has already failed.</param>
/// <param name="Report">What reading found wrong.</param>
internal sealed record Target(Request? Request, Report? Report)
{
    public AttributePlaces? TransformPlaces { get; init; }

    public AttributePlaces? OpenPhasePlaces { get; init; }

    /// <summary>What the user has declared that generated members could clash with.</summary>
    public EquatableArray<UserMember> Members { get; init; } = new([]);
}

/// <summary>Where an attribute and its arguments stand.</summary>
internal sealed record AttributePlaces(Place Whole, EquatableArray<(string Option, Place Place)> Arguments)
{
    public Place? Find(string? option) => Arguments.FirstOrDefault(argument => argument.Option == option).Place;
}

internal enum MemberKind
{
    /// <summary>A method, constructor, operator or indexer, which may overload a generated one.</summary>
    Method,

    /// <summary>A part that could join a generated struct.</summary>
    StructPart,

    /// <summary>Whatever gives a struct more data or another layout.</summary>
    Storage,

    Other,
}

/// <summary>A name that the user has declared.</summary>
/// <param name="Owner">The nested struct that it belongs to; null for the class itself.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Name">Its name.</param>
/// <param name="Signature">For a method, its signature in the form of <see cref="Surface"/>.</param>
/// <param name="Place">Where it is declared.</param>
internal sealed record UserMember(string? Owner, MemberKind Kind, string Name, string? Signature, Place Place);
