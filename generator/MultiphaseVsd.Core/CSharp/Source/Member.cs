namespace MultiphaseVsd.Core.CSharp.Source;

/// <summary>One generated member: its text, and what it takes in its type.</summary>
/// <param name="text">Unindented lines with its documentation. If it has members, they end with its header.</param>
/// <param name="signatures">The names and signatures that it takes.</param>
internal sealed class Member(string text, params IReadOnlyList<Signature> signatures)
{
    public string Text => text;

    public IReadOnlyList<Signature> Signatures => signatures;

    /// <summary>For a type whose members are listed one by one, those.</summary>
    public IReadOnlyList<Member>? Members { get; init; }

    /// <summary>For a field that holds a value of its struct, both names, as <c>Struct.Field</c>.</summary>
    public string? Stores { get; init; }

    public Traits Traits { get; init; } = new();

    public bool ClashesWith(Signature other) => signatures.Any(other.ClashesWith);
}

/// <summary>How a member stands to the user's code and to other members.</summary>
internal sealed record Traits
{
    /// <summary>Whether the user may declare a part of this type too.</summary>
    public bool IsExtensible { get; init; }

    /// <summary>Whether it asks to be inlined. A forward must, or the JIT would count its kernel against the caller.</summary>
    public bool IsInlined { get; init; }

    /// <summary>The interface that its type implements through this member.</summary>
    public string? Implements { get; init; }

    /// <summary>
    /// Whether it is left out if the user has the same member, which is an error otherwise. A member that comes to existing
    /// classes unasked must yield, or it would break them.
    /// </summary>
    public bool Yields { get; init; }

    /// <summary>A member that yields, and without which this one is left out too.</summary>
    public Member? Needs { get; init; }
}
