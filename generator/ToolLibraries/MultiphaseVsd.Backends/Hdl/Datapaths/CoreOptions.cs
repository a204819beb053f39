using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>How a core trades area for time.</summary>
internal enum Architecture
{
    /// <summary>One multiplier works out every product in turn.</summary>
    Shared,

    /// <summary>Every operation has its own logic, and a sample enters each clock.</summary>
    Pipelined,
}

/// <summary>What one core computes, and how.</summary>
/// <param name="Conversion">Its source and its target.</param>
/// <param name="Architecture">Its architecture.</param>
/// <param name="Bits">The width of every value at its ports.</param>
/// <param name="AngleBits">The width of θ.</param>
internal sealed record CoreOptions(Conversion Conversion, Architecture Architecture, int Bits, int AngleBits)
{
    public const int FewestBits = 8, UsualBits = 16, MostBits = 32;

    public double FullScale => Math.ScaleB(1, Bits - 1);
}
