using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Printing;

/// <summary>
/// Prints a short cut from d-q to phases, for a controller that commands nothing but d and q. A compiler may not drop a zero
/// from a sum or a product, but it does settle a test for one; and where it cannot, the processor predicts it.
/// </summary>
/// <param name="w">Supplies the literals.</param>
/// <param name="multiplyAdd">The function that gives a·b + c.</param>
internal sealed class FirstPlanePrinter(CodeWriter w, string multiplyAdd)
{
    public const string Reason = "With nothing but the first plane, two columns of the matrix are enough.";

    public static bool Serves(ConversionGraph graph) =>
        graph.Nodes is [RotationNode rotation, _] && rotation.Outputs[0] is not null;

    /// <summary>An expression for each phase.</summary>
    public List<string> Phases(ConversionGraph graph, string alpha, string beta) =>
    [
        .. graph.Linear!.Matrix.Select(row => row[1].IsZero ? Times(row[0], alpha)
            : row[0].IsZero ? Times(row[1], beta)
            : $"{multiplyAdd}({w.Literal(row[1])}, {beta}, {Times(row[0], alpha)})"),
    ];

    private string Times(Real entry, string value) => entry.High == 1 ? value : $"{w.Literal(entry)} * {value}";
}
