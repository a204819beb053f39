using NinePhaseDrive;

namespace MultiphaseVsd.Tests.Integration;

public class DriveTests
{
    [Fact]
    public void After_a_phase_opens_the_references_bring_back_a_smooth_torque()
    {
        var log = Scenario.Run();
        var stages = Scenario.Stages(log);
        var (healthy, faulty, recovered) = (stages[0], stages[1], stages[2]);

        Assert.Equal(Scenario.Torque, healthy.MeanTorque, 0.005 * Scenario.Torque);
        Assert.Equal(Scenario.Torque, recovered.MeanTorque, 0.005 * Scenario.Torque);
        Assert.True(faulty.Ripple > 0.05 * Scenario.Torque && recovered.Ripple < faulty.Ripple / 20);
        Assert.Equal(0, log[^1].Currents[0], 1e-9);

        // The machine, which knows nothing of the solver, shows the known derating.
        Assert.Equal(0.734760, healthy.PeakCurrent / recovered.PeakCurrent, 0.002);
    }

    [Fact]
    public void The_torque_step_reaches_the_voltage_limit_and_does_not_wind_up()
    {
        var healthy = Scenario.Run().FindAll(snapshot => snapshot.Milliseconds < Scenario.FaultTime);
        Assert.InRange(healthy.Min(snapshot => snapshot.Scale), 0.1, 0.6);
        Assert.Equal(1, healthy[^1].Scale);
        Assert.InRange(healthy.Max(snapshot => snapshot.Torque), 0.99 * Scenario.Torque, 1.03 * Scenario.Torque);
    }
}
