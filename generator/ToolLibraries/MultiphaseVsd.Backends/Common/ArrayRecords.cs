using MultiphaseVsd.Core.Faults;

namespace MultiphaseVsd.Backends.Common;

/// <summary>The table of post-fault references, as Python and Matlab store it.</summary>
internal static class ArrayRecords
{
    public const string Layout =
        "Each fault has a record for minimum loss and one for maximum torque: the derating, the loss factor, and the " +
        "matrix row by row.";

    /// <summary>For each fault, the open phases' names with spaces between them, and its two records.</summary>
    public static IEnumerable<(string Open, List<double[]> Records)> Of(FaultPlan plan)
    {
        double[] Record(Reference reference) => [reference.Derating, reference.LossFactor, .. plan.MatrixOf(reference)];

        foreach (var fault in FaultTable.Solve(plan))
        {
            yield return (string.Join(' ', plan.NamesOf(fault.Open)), [Record(fault.MinimumLoss), Record(fault.MaximumTorque)]);
        }
    }
}
