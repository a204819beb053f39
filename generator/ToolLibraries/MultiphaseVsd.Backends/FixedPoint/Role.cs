using MultiphaseVsd.Core.Graphs;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>What a value stands for in the conversion's own graph. A back end names it by this.</summary>
internal abstract record Role
{
    private Role()
    {
    }

    /// <summary>A cosine or sine.</summary>
    public sealed record Angle(Factor Factor) : Role;

    /// <summary>A value of the matrix's program, by its number there.</summary>
    public sealed record Step(int Value) : Role;

    /// <summary>An output of the rotation.</summary>
    public sealed record Turned(int Row) : Role;
}
