using MultiphaseVsd;

namespace DriveSample;

/// <summary>A machine on its inverter, with the controller and the watch for an open phase.</summary>
internal sealed class Rig<TAbc, TAlphaBeta, TDq>(int sets)
    where TAbc : struct, IVsdModulation<TAbc, float>
    where TAlphaBeta : struct, IVsdSample<TAlphaBeta, float>
    where TDq : struct, IVsdTransform<TDq, TAbc, TAlphaBeta, float, Rotation>
{
    private const float Bandwidth = MathF.Tau * 400; // rad/s
    private const int MachineStepsPerPeriod = 10;

    private readonly OpenPhaseFinder<TAbc> finder = new(floorAmps: 1, patience: Scenario.StepsPerMillisecond);
    private readonly double encoderOffset = EncoderOffset();

    public Machine Machine { get; } = new(MachineData.Usual, sets, TDq.PhaseCount / sets);

    public Controller<TAbc, TAlphaBeta, TDq> Controller { get; } = new(MachineData.Usual, Bandwidth, (float)Scenario.Period);

    public TAbc Measure() => TAbc.Create([.. Machine.Currents.Select(current => (float)current)]);

    /// <summary>Compares each phase with its share of the α-β current that really flows.</summary>
    public int? FindOpenPhase(in TAbc measured)
    {
        var planes = TDq.ToAlphaBeta(measured);
        return finder.Step(measured, TDq.ToAbc(Controller.References.For(planes[0], planes[1])));
    }

    /// <summary>Runs one period, and returns the share of the wanted voltage that was made.</summary>
    public float Step(in TAbc measured, float torque)
    {
        var (duty, scale) = Controller.Step(measured, Machine.Angle + encoderOffset, (float)Machine.Speed, Bridge.Usual, torque);

        // Each leg gets its mean voltage over the period, from the link's negative rail. The neutrals float.
        double[] voltages = [.. Enumerable.Range(0, Machine.Phases).Select(leg => (double)duty[leg] * Bridge.Usual.DcVoltage)];
        for (var part = 0; part < MachineStepsPerPeriod; part++)
        {
            Machine.Advance(voltages, Scenario.Period / MachineStepsPerPeriod);
        }

        return scale;
    }

    /// <summary>The machine's angle is that of its magnets. Under <c>QAxis</c>, θ is a quarter turn ahead.</summary>
    private static double EncoderOffset()
    {
        var alphaAtZero = TDq.ToDq(References<TAlphaBeta>.Healthy.For(1, 0), Rotation.Identity);
        return Math.Atan2(alphaAtZero.Q, alphaAtZero.D);
    }
}
