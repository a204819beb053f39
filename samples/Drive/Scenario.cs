using MultiphaseVsd;

namespace DriveSample;

/// <summary>A torque step, then the first phase opens, and later the controller changes to the post-fault references.</summary>
internal static class Scenario
{
    public const float TorquePerPhase = 15f / 9; // N·m
    public const int StepTime = 10, FaultTime = 70, ChangeTime = 140, EndTime = 210; // ms

    private const int StepsPerMillisecond = 20;
    private const double Period = 1e-3 / StepsPerMillisecond; // s
    private const float Bandwidth = MathF.Tau * 400; // rad/s
    private const int MachineStepsPerPeriod = 10;

    /// <summary>Runs the drive.</summary>
    /// <param name="sets">The number of neutrals.</param>
    /// <param name="afterFault">The references without the first phase. If there are none, the run ends before the fault.</param>
    public static Run Simulate<TAbc, TAlphaBeta, TDq>(int sets, References<TAlphaBeta>? afterFault)
        where TAbc : struct, IVsdModulation<TAbc, float>
        where TAlphaBeta : struct, IVsdSample<TAlphaBeta, float>
        where TDq : struct, IVsdTransform<TDq, TAbc, TAlphaBeta, float, Rotation>
    {
        var machine = new Machine(MachineData.Usual, sets, TDq.PhaseCount / sets);
        var controller = new Controller<TAbc, TAlphaBeta, TDq>(MachineData.Usual, Bandwidth, (float)Period);

        // The machine's angle is that of its magnets. Under Alignment = QAxis, θ is that of the back EMF, a quarter turn ahead.
        var alphaAtZero = TDq.ToDq(References<TAlphaBeta>.Healthy.ForAlpha, Rotation.Identity);
        var encoderOffset = Math.Atan2(alphaAtZero.Q, alphaAtZero.D);
        List<Snapshot> log = [];
        List<Stage> stages = [];

        void RunUntil(int end, float demand)
        {
            while (log.Count < end * StepsPerMillisecond)
            {
                var measured = TAbc.Create([.. machine.Currents.Select(current => (float)current)]);
                var (duty, scale) = controller.Step(measured, machine.Angle + encoderOffset, Bridge.Usual, demand);
                var milliseconds = (double)log.Count / StepsPerMillisecond;
                log.Add(new(milliseconds, demand, machine.Torque, [.. machine.Currents], machine.Angle, scale));
                Apply(machine, duty);
            }
        }

        void RunStage(string name, int start, int end)
        {
            RunUntil(end, TorquePerPhase * machine.Phases);
            stages.Add(Stage.Of(log, name, start, end));
        }

        RunUntil(StepTime, demand: 0);
        RunStage("Healthy", StepTime, FaultTime);
        if (afterFault is not null)
        {
            machine.Open(phase: 0);
            RunStage($"{TDq.PhaseNames[0]} open, healthy references", FaultTime, ChangeTime);
            controller.References = afterFault;
            RunStage($"{TDq.PhaseNames[0]} open, post-fault references", ChangeTime, EndTime);
        }

        return new(TDq.PhaseNames, log, stages);
    }

    /// <summary>Gives each leg its mean voltage over the period, from the link's negative rail. The neutrals float.</summary>
    private static void Apply<TAbc>(Machine machine, TAbc duty)
        where TAbc : struct, IVsdSample<TAbc, float>
    {
        double[] voltages =
            [.. Enumerable.Range(0, machine.Phases).Select(phase => (double)duty[phase] * Bridge.Usual.DcVoltage)];
        for (var part = 0; part < MachineStepsPerPeriod; part++)
        {
            machine.Advance(voltages, Period / MachineStepsPerPeriod);
        }
    }
}
