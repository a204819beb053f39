using MultiphaseVsd.Charts;

namespace DriveSample;

/// <summary>Draws the currents, the torque and the voltage limit over time.</summary>
internal static class Picture
{
    public static void Save(Run run, string folder, string name)
    {
        double[] Trace(Func<Snapshot, double> value) => [.. run.Log.Select(value)];

        var time = ("Time (ms)", Trace(snapshot => snapshot.Milliseconds));
        var demand = run.Log[^1].Demand;
        var story = run.Stages.Count > 1 ? "shares its load, and loses a phase" : "takes a torque step";
        var figure = new Figure(columns: 1);
        var currents = figure.Curves(
            $"A drive of {run.PhaseNames.Count} phases {story}",
            time,
            new("Phase current (A)", -16, 16),
            run.PhaseNames.Select((phase, index) => (phase, Trace(snapshot => snapshot.Currents[index]))));
        var torque = figure.Curves(
            "The torque follows the demand, as far as the phases that are left allow",
            time,
            new("Torque (N·m)", -demand / 15, demand * 4 / 3),
            [("Demand", Trace(snapshot => snapshot.Demand)), ("Torque", Trace(snapshot => snapshot.Torque))]);
        var scale = figure.Curves(
            $"Where the {Bridge.Usual.DcVoltage} V link and the limits of the duties cut the voltage",
            time,
            new("Share of the wanted voltage", 0, 1.1),
            [("Returned by Modulate", Trace(snapshot => snapshot.Scale))]);

        foreach (var stage in run.Stages)
        {
            currents.Mark(stage.Start);
            torque.Mark(stage.Start);
            scale.Mark(stage.Start);
            torque.Note($"{stage.Name}\nRipple {stage.Ripple:F2} N·m", stage.Start + 4, 0.3 * demand);
        }

        figure.Save(folder, name, panelWidth: 1200, panelHeight: 280);
    }
}
