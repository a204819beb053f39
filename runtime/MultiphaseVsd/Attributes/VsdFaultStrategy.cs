namespace MultiphaseVsd;

/// <summary>What the currents of the remaining phases are optimised for.</summary>
public enum VsdFaultStrategy
{
    /// <summary>The least copper loss for a given α-β current.</summary>
    MinimumLoss,

    /// <summary>The smallest peak phase current for a given α-β current, and among equals the least loss.</summary>
    MaximumTorque,
}
