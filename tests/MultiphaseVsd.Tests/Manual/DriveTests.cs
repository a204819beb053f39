using DriveSample;

namespace MultiphaseVsd.Tests.Manual;

public partial class DriveTests
{
    /// <summary>The torque of n phases is n/2·p·ψ·q.</summary>
    private static readonly double Current = Scenario.TorquePerPhase / (0.5 * MachineData.PolePairs * MachineData.Usual.Flux);

    public static TheoryData<int> PhaseCounts { get; } = [3, 5, 6, 9];

    [Theory]
    [MemberData(nameof(PhaseCounts))]
    public void Each_phase_of_each_winding_follows_its_reference(int phases)
    {
        var sets = phases > 5 ? phases / 3 : 1;
        double Axis(int phase) => (phase / (phases / sets) * Math.PI / phases) + (phase * Math.Tau * sets / phases);

        var steady = Windings.Simulate(phases).Log.FindAll(snapshot => snapshot.Milliseconds is >= 50 and < Scenario.SharingTime);
        Assert.Equal(400, steady.Count);
        Assert.All(steady, snapshot => Assert.All(
            Enumerable.Range(0, phases),
            phase => Assert.Equal(-Current * Math.Sin(snapshot.Angle - Axis(phase)), snapshot.Currents[phase], 0.005 * Current)));
    }

    /// <summary>Told that the machine stands still, the controller has only its integrators to meet the back EMF with.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(LatchCase.Speed)]
    public void The_controller_does_not_latch(double knownSpeed)
    {
        var model = new MachineData(0.2f, Leakage: 0.4e-3f, Magnetising: 0, (float)(20 / LatchCase.Speed));
        var controller = new Controller<SixPhase.Abc, SixPhase.AlphaBeta, SixPhase.Dq>(model, bandwidth: 3000, period: 50e-6f);
        var current = LatchCase.FinalCurrent((currents, theta, q, duties) => controller
            .Step(new(currents), theta, (float)knownSpeed, new(LatchCase.DcVoltage, 0, 1), q * model.TorquePerAmpere(6))
            .Duty.CopyTo(duties));
        Assert.InRange(current, 0, 0.1);
    }

    [Theory]
    [InlineData(5, 0.723607)]
    [InlineData(6, 0.577350)]
    [InlineData(9, 0.734760)]
    public void After_a_phase_opens_the_drive_finds_it_and_brings_back_a_smooth_torque(int phases, double derating)
    {
        var run = Windings.Simulate(phases);
        var (healthy, recovered) = (run.Stages[0], run.Stages[2]);
        Assert.Equal(run.PhaseNames[0], Assert.Single(run.Alarms).Phase);
        Assert.InRange(run.Alarms[0].Milliseconds - Scenario.FaultTime, 0, 10);
        var torque = phases * Scenario.TorquePerPhase;

        // The five phases that are left of six cannot give all the torque within their rating.
        var share = Math.Min(1, derating * MachineData.RatedCurrent / Current);
        Assert.Equal(torque, healthy.MeanTorque, 0.005 * torque);
        Assert.Equal(share * torque, recovered.MeanTorque, 0.005 * torque);
        Assert.InRange(recovered.Ripple, 0, 0.005 * torque);
        Assert.Equal(0, run.Log[^1].Currents[0], 1e-9);

        // The machine, which knows nothing of the solver, shows the known derating.
        Assert.Equal(derating, share * healthy.PeakCurrent / recovered.PeakCurrent, 0.002);
    }

    [Fact]
    public void The_drive_is_not_told_which_phase_opens() => Assert.All(
        Enumerable.Range(0, 9),
        phase => Assert.Equal(NinePhase.PhaseNames[phase], Assert.Single(Windings.Simulate(9, phase).Alarms).Phase));

    [Fact]
    public void The_sets_carry_their_shares_of_an_unchanged_torque()
    {
        var run = Windings.Simulate(9);
        var shared = run.Log.FindAll(snapshot => snapshot.Milliseconds is >= 110 and < Scenario.FaultTime);
        Assert.All(Enumerable.Range(0, 9), phase => Assert.Equal(
            (1.5 - (phase / 3 * 0.5)) * Current, shared.Max(snapshot => snapshot.Currents[phase]), 0.005 * Current));
        Assert.All(shared, snapshot => Assert.Equal(15, snapshot.Torque, 0.05));
    }

    [Theory]
    [MemberData(nameof(PhaseCounts))]
    public void The_torque_step_reaches_the_voltage_limit_and_does_not_wind_up(int phases)
    {
        var healthy = Windings.Simulate(phases).Log.FindAll(snapshot => snapshot.Milliseconds < Scenario.SharingTime);
        Assert.InRange(healthy.Min(snapshot => snapshot.Scale), 0.1, 0.6);
        Assert.Equal(1, healthy[^1].Scale);
        Assert.InRange(healthy.Max(snapshot => snapshot.Torque) / (phases * Scenario.TorquePerPhase), 0.99, 1.03);
    }

    [Fact]
    public void Neither_the_alignment_nor_the_scaling_changes_a_current()
    {
        const VsdFaultStrategy Strategy = VsdFaultStrategy.MaximumTorque;
        float[] weights = [1.5f, 1.5f, 1.5f, 1, 1, 1];
        Assert.True(QAxis.TryGetPostFault(QAxis.Phase.A1, Strategy, out var q) & QAxis.TryShare(new(weights), out var qs));
        Assert.True(Scaled.TryGetPostFault(Scaled.Phase.A1, Strategy, out var p) & Scaled.TryShare(new(weights), out var ps));
        Assert.True(Both.TryGetPostFault(Both.Phase.A1, Strategy, out var b) & Both.TryShare(new(weights), out var bs));
        Run[] runs =
        [
            Scenario.Simulate<QAxis.Abc, QAxis.AlphaBeta, QAxis.Dq>(
                2, new(qs.Reference, qs.Derating), _ => new(q.Reference, q.Derating, 1)),
            Scenario.Simulate<Scaled.Abc, Scaled.AlphaBeta, Scaled.Dq>(
                2, new(ps.Reference, ps.Derating), _ => new(p.Reference, p.Derating, 1)),
            Scenario.Simulate<Both.Abc, Both.AlphaBeta, Both.Dq>(
                2, new(bs.Reference, bs.Derating), _ => new(b.Reference, b.Derating, 1)),
        ];
        var usual = Windings.Simulate(6).Log.SelectMany(snapshot => snapshot.Currents).ToList();
        Assert.All(runs, run => Assert.InRange(
            run.Log.SelectMany(snapshot => snapshot.Currents).Zip(usual, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-3));
    }

    [VsdTransform(Phases = 6, Asymmetric = true, Alignment = VsdAlignment.QAxis), VsdOpenPhase, VsdModulation, VsdSharing]
    private static partial class QAxis;

    [VsdTransform(Phases = 6, Asymmetric = true, Scaling = VsdScaling.Power), VsdOpenPhase, VsdModulation, VsdSharing]
    private static partial class Scaled;

    [VsdTransform(Phases = 6, Asymmetric = true, Alignment = VsdAlignment.QAxis, Scaling = VsdScaling.Power)]
    [VsdOpenPhase, VsdModulation, VsdSharing]
    private static partial class Both;
}
