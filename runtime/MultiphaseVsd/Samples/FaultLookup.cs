using System.ComponentModel;

namespace MultiphaseVsd.CompilerServices;

/// <summary>Finds a fault in a generated table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FaultLookup
{
    /// <summary>
    /// The number of the record for a fault and a strategy, or −1. Each fault has a record for each strategy in turn.
    /// </summary>
    /// <param name="faults">The masks of open phases, ascending.</param>
    /// <param name="open">The mask to find.</param>
    /// <param name="strategy">The strategy.</param>
    [CLSCompliant(false)]
    public static int Find(ReadOnlySpan<ulong> faults, long open, VsdFaultStrategy strategy)
    {
        if (strategy is not (VsdFaultStrategy.MinimumLoss or VsdFaultStrategy.MaximumTorque))
        {
            throw new ArgumentOutOfRangeException(nameof(strategy), strategy, "Use MinimumLoss or MaximumTorque.");
        }

        var index = faults.BinarySearch((ulong)open);
        return index < 0 ? -1 : (2 * index) + (int)strategy;
    }
}
