using System.Text;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>The voltage of each switching state in every plane, for one DC volt, as CSV.</summary>
internal static class SwitchingStates
{
    public const int MostPhases = 12;

    public static string Print(ModulationPlan plan)
    {
        var n = plan.Transform.Winding.Phases;
        var states = Enumerable.Range(0, 1 << n);
        Real[][] voltages =
            [.. states.Select(state => plan.Voltages([.. Enumerable.Range(0, n).Select(leg => (state >> leg) & 1)]))];
        var transposed = Matrices.Tabulate(n, n, (phase, row) => plan.Transform.Matrices.Forward[row][phase]);

        var text = new StringBuilder($"State,{string.Join(',', plan.Transform.Names[Shape.AlphaBeta])}\n");
        foreach (var (state, components) in voltages.Times(transposed).WithoutNoise().Index())
        {
            text.Append(state.Text()).Append(',');
            text.AppendJoin(',', components.Select(component => NumberText.Shortest(component.High))).Append('\n');
        }

        return text.ToString();
    }
}
