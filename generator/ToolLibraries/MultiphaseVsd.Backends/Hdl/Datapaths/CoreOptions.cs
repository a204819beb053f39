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

/// <summary>What a core's schedule makes the most of. The results are the same.</summary>
internal enum Goal
{
    /// <summary>The fewest clocks.</summary>
    Latency,

    /// <summary>
    /// The highest clock rate. A multiplier or a block of memory takes most of a fast clock, so nothing else shares it.
    /// </summary>
    Clock,
}

/// <summary>What one core computes, and how.</summary>
/// <param name="Conversion">Its source and its target.</param>
/// <param name="Architecture">Its architecture.</param>
/// <param name="Bits">The width of every value at its ports.</param>
/// <param name="AngleBits">The width of θ.</param>
/// <param name="Goal">What its schedule is for.</param>
internal sealed record CoreOptions(
    Conversion Conversion, Architecture Architecture, int Bits, int AngleBits, Goal Goal = Goal.Latency)
{
    public const int FewestBits = 8, UsualBits = 16, MostBits = 32;

    public double FullScale => Math.ScaleB(1, Bits - 1);
}
