using MultiphaseVsd;

namespace DriveSample;

/// <summary>A torque step, then unequal sharing, and then a phase opens. The drive finds out which, and runs on.</summary>
internal static class Scenario
{
    public const float TorquePerPhase = 15f / 9; // N·m
    public const int StepTime = 10, SharingTime = 70, FaultTime = 130, EndTime = 210; // ms
    public const int StepsPerMillisecond = 20;
    public const double Period = 1e-3 / StepsPerMillisecond; // s

    /// <summary>Runs the drive.</summary>
    /// <param name="sets">The number of neutrals.</param>
    /// <param name="shared">The references for unequal sharing. If there are none, the run ends before it.</param>
    /// <param name="without">The references without a phase, by its number. Null means that the drive must stop.</param>
    /// <param name="breaking">The phase that opens. Only the machine is told.</param>
    public static Run Simulate<TAbc, TAlphaBeta, TDq>(
        int sets, References<TAlphaBeta>? shared, Func<int, References<TAlphaBeta>?> without, int breaking = 0)
        where TAbc : struct, IVsdModulation<TAbc, float>
        where TAlphaBeta : struct, IVsdSample<TAlphaBeta, float>
        where TDq : struct, IVsdTransform<TDq, TAbc, TAlphaBeta, float, Rotation>
    {
        var rig = new Rig<TAbc, TAlphaBeta, TDq>(sets);
        var (machine, controller) = (rig.Machine, rig.Controller);
        List<Snapshot> log = [];
        List<Stage> stages = [];
        List<Alarm> alarms = [];

        void RunUntil(int end, float demand)
        {
            while (log.Count < end * StepsPerMillisecond)
            {
                var (measured, milliseconds) = (rig.Measure(), (double)log.Count / StepsPerMillisecond);
                if (rig.FindOpenPhase(measured) is { } open)
                {
                    alarms.Add(new(TDq.PhaseNames[open], milliseconds));
                    controller.References = without(open) ?? throw new InvalidOperationException("The drive must stop.");
                }

                var before = new Snapshot(milliseconds, demand, machine.Torque, [.. machine.Currents], machine.Angle, Scale: 1);
                log.Add(before with { Scale = rig.Step(measured, demand) });
            }
        }

        void RunStage(string name, int start, int end)
        {
            RunUntil(end, TorquePerPhase * machine.Phases);
            stages.Add(Stage.Of(log, name, start, end));
        }

        RunUntil(StepTime, demand: 0);
        RunStage("Equal shares", StepTime, SharingTime);
        if (shared is not null)
        {
            controller.References = shared;
            RunStage("Unequal shares", SharingTime, FaultTime);
            machine.Open(breaking);
            RunStage($"{TDq.PhaseNames[breaking]} open", FaultTime, EndTime);
        }

        return new(TDq.PhaseNames, log, stages, alarms);
    }
}
