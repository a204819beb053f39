using MultiphaseVsd;

namespace DriveSample;

/// <summary>
/// Current control in every plane, for any winding: the machine's own equations as feed-forward, a proportional term on each
/// component, and an integral term on d and q. Unequal sharing and a fault change only the references. It holds for either
/// scaling and either alignment, but not for planes that go by set.
/// </summary>
/// <param name="model">What is known of the machine.</param>
/// <param name="bandwidth">In rad/s.</param>
/// <param name="period">In seconds.</param>
internal sealed class Controller<TAbc, TAlphaBeta, TDq>(MachineData model, float bandwidth, float period)
    where TAbc : struct, IVsdModulation<TAbc, float>
    where TAlphaBeta : struct, IVsdSample<TAlphaBeta, float>
    where TDq : struct, IVsdTransform<TDq, TAbc, TAlphaBeta, float, Rotation>
{
    /// <summary>A phase's amplitude for a unit of α-β: 1, or √(2/n) under <c>Scaling = Power</c>.</summary>
    private readonly float amplitude = float.Hypot(TDq.InverseMatrix[0], TDq.InverseMatrix[1]);

    private readonly float proportionalGain = bandwidth * (model.Leakage + model.Magnetising);
    private readonly float integralGain = bandwidth * model.Resistance * period;

    private TDq integral;

    public References<TAlphaBeta> References { get; set; } = References<TAlphaBeta>.Healthy;

    /// <summary>The duties for the next period, and the share of the wanted voltage that they make.</summary>
    public (TAbc Duty, float Scale) Step(in TAbc currents, double angle, float speed, Bridge bridge, float torque)
    {
        var rotor = Rotation.FromRadians(angle);
        var limit = References.Derating * MachineData.RatedCurrent;
        var amperes = Math.Clamp(torque / model.TorquePerAmpere(TDq.PhaseCount), -limit, limit);
        var wanted = TDq.ToAlphaBeta(default(TDq) with { Q = amperes / amplitude }, rotor);
        var measured = TDq.ToAlphaBeta(currents);

        // The other planes follow the α-β current that really flows, so that the shares hold at the voltage limit too. A
        // reference is linear in α and β, so its rate of change is the reference for theirs.
        var reference = References.For(measured[0], measured[1]);
        var slope = References.For(-speed * measured[1], speed * measured[0]);
        (reference[0], reference[1]) = (wanted[0], wanted[1]);
        (slope[0], slope[1]) = (-speed * wanted[1], speed * wanted[0]);

        var error = reference - measured;
        slope += bandwidth * error;
        var voltage = TDq.ToDq((model.Resistance * reference) + (model.Leakage * slope), rotor) + integral;
        var rotatingSlope = TDq.ToDq(slope, rotor);
        voltage.D += model.Magnetising * rotatingSlope.D;
        voltage.Q += (model.Magnetising * rotatingSlope.Q) + (speed * model.Flux / amplitude);

        var phases = TDq.ToAbc(voltage, rotor);
        var scale = TAbc.Modulate(
            phases, bridge.DcVoltage, bridge.LowestDuty, bridge.HighestDuty, References.OpenLegs, out var duty);
        if (scale == 0)
        {
            throw new InvalidOperationException("The modulator reports a fault, so the gates must be switched off.");
        }

        // Back-calculation: the integral sees the error that would have asked for just the voltage that was made.
        var reachable = TDq.ToDq(error, rotor) + ((scale - 1) / proportionalGain * voltage);
        integral += integralGain * (default(TDq) with { D = reachable.D, Q = reachable.Q });
        return (duty, scale);
    }
}
