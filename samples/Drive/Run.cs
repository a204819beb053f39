namespace DriveSample;

/// <summary>The drive at one control step. The scale is the share of the wanted voltage that the DC link allows.</summary>
internal sealed record Snapshot(double Milliseconds, double Demand, double Torque, double[] Currents, double Angle, double Scale);

/// <summary>How a stretch of time ends, over its last electrical period. The ripple is the torque's from peak to peak.</summary>
internal sealed record Stage(string Name, int Start, double MeanTorque, double Ripple, double PeakCurrent)
{
    private const int PeriodMilliseconds = 20;

    public static Stage Of(List<Snapshot> log, string name, int start, int end)
    {
        var period = log.FindAll(snapshot => snapshot.Milliseconds >= end - PeriodMilliseconds && snapshot.Milliseconds < end);
        var torques = period.ConvertAll(snapshot => snapshot.Torque);
        var peak = period.SelectMany(snapshot => snapshot.Currents).Max(Math.Abs);
        return new(name, start, torques.Average(), torques.Max() - torques.Min(), peak);
    }
}

/// <summary>The drive has found an open phase.</summary>
internal sealed record Alarm(string Phase, double Milliseconds);

/// <summary>What a simulation leaves behind.</summary>
internal sealed record Run(IReadOnlyList<string> PhaseNames, List<Snapshot> Log, List<Stage> Stages, List<Alarm> Alarms);
