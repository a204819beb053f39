using DriveSample;
using MathNet.Numerics.Distributions;

namespace MultiphaseVsd.Tests.Faults;

/// <summary>A run of the drive sample's machine and controller, with noise on every sensor.</summary>
/// <param name="Hertz">The speed, by step.</param>
/// <param name="Load">The share of the sample's torque, by step.</param>
/// <param name="Shares">The weight of the first set, or of the first of five phases, by step. The others have 1.</param>
internal sealed record DetectionTrial(Func<int, double> Hertz, Func<int, double> Load, Func<int, float> Shares)
{
    public const int Settled = 400;

    /// <summary>The phase that opens and the step at which it does, if any.</summary>
    public (int Phase, int Step)? Fault { get; init; }

    /// <summary>Half a period after any fault.</summary>
    public int Steps => Fault is var (_, step) ? step + (int)(0.5 / Math.Abs(Hertz(step)) / Scenario.Period) : 4000;

    /// <summary>
    /// No load, steps and reversals of the torque, the voltage limit, a reversal, standstill, and changing shares.
    /// </summary>
    public static IEnumerable<DetectionTrial> Healthy(float leastShare) =>
    [
        new(_ => 50, _ => 0, _ => 1),
        new(_ => 50, _ => 0.12, _ => 1),
        new(_ => 50, step => (step / 230 % 3) - 1, _ => 1),
        new(_ => 62, step => step / 700 % 2 * 1.5, _ => 2),
        new(step => 55 + (step / 200d), _ => 1.5, _ => 0.4f),
        new(step => 50 - (step / 40d), _ => 1, _ => 0.5f),
        new(_ => 0, step => (step / 300 % 3) - 1, _ => 1),
        new(_ => 50, _ => 0.7, step => step / 170 % 2 == 0 ? leastShare : 1.5f),
    ];

    /// <summary>Every phase, at several angles, with equal and unequal shares.</summary>
    public static IEnumerable<DetectionTrial> Faulty(int phases, double hertz) =>
        from phase in Enumerable.Range(0, phases)
        from part in Enumerable.Range(0, 4)
        let delay = (int)((part + (phase / (double)phases)) / 8 / Math.Abs(hertz) / Scenario.Period)
        select new DetectionTrial(_ => hertz, _ => 1, _ => part % 2 == 0 ? 1 : 0.6f) { Fault = (phase, Settled + delay) };

    /// <summary>What the sensors read in each step, and which phase the sample's own watch names then.</summary>
    public List<(float[] Measured, int? Found)> Run(int phases) => phases switch
    {
        5 => Run<FivePhase.Abc, FivePhase.AlphaBeta, FivePhase.Dq>(
            1, w => FivePhase.TryShare(new(w, 1, 1, 1, 1), out var s) ? new(s.Reference, s.Derating) : null),
        6 => Run<SixPhase.Abc, SixPhase.AlphaBeta, SixPhase.Dq>(
            2, w => SixPhase.TryShare(new(w, w, w, 1, 1, 1), out var s) ? new(s.Reference, s.Derating) : null),
        _ => Run<NinePhase.Abc, NinePhase.AlphaBeta, NinePhase.Dq>(
            3, w => NinePhase.TryShare(new(w, w, w, 1, 1, 1, 1, 1, 1), out var s) ? new(s.Reference, s.Derating) : null),
    };

    /// <summary>The first alarm must name the open phase, after it opened. Returns the milliseconds that this took.</summary>
    public double Judge(IEnumerable<int?> alarms)
    {
        var (step, found) = alarms.Index().FirstOrDefault(alarm => alarm.Item is not null);
        Assert.True(found == Fault?.Phase && step >= (Fault?.Step ?? 0), $"{Fault} at {Hertz(step)} Hz: {found} in step {step}");
        return (double)(step - (Fault?.Step ?? 0)) / Scenario.StepsPerMillisecond;
    }

    private List<(float[] Measured, int? Found)> Run<TAbc, TAlphaBeta, TDq>(int sets, Func<float, References<TAlphaBeta>?> share)
        where TAbc : struct, IVsdModulation<TAbc, float>
        where TAlphaBeta : struct, IVsdSample<TAlphaBeta, float>
        where TDq : struct, IVsdTransform<TDq, TAbc, TAlphaBeta, float, Rotation>
    {
        var (rig, noise) = (new Rig<TAbc, TAlphaBeta, TDq>(sets), new Normal(0, 0.1, new Random(Steps)));
        List<(float[], int?)> log = [];
        for (var step = 0; step < Steps; step++)
        {
            (rig.Machine.Speed, rig.Controller.References) = (Math.Tau * Hertz(step), share(Shares(step))!);
            if (Fault is var (phase, at) && at == step)
            {
                rig.Machine.Open(phase);
            }

            float[] measured = [.. rig.Machine.Currents.Select(current => (float)(current + noise.Sample()))];
            log.Add((measured, rig.FindOpenPhase(TAbc.Create(measured))));
            rig.Step(TAbc.Create(measured), (float)(Load(step) * Scenario.TorquePerPhase * TDq.PhaseCount));
        }

        return log;
    }
}
