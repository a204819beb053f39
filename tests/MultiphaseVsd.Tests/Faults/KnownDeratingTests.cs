using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tests.Transforms;

namespace MultiphaseVsd.Tests.Faults;

public class KnownDeratingTests
{
    [Theory]
    [InlineData("3", 3, "Independent", "A", 0.577350, 2, 0.577350, 2)]
    [InlineData("5", 5, "PerSet", "A", 0.681280, 1.5, 0.723607, 1.528)]
    [InlineData("5", 5, "PerSet", "A B", 0.276393, 4.618, 0.276393, 4.618)]
    [InlineData("5", 5, "PerSet", "A C", 0.447214, 2.382, 0.447214, 2.382)]
    [InlineData("6a", 3, "PerSet", "A1", 0.554700, 1.5, 0.577350, 2)]
    [InlineData("6a", 3, "PerSet", "A1 C2", 0.577350, 2, 0.577350, 2)]
    [InlineData("6a", 3, "Common", "A1", 0.541793, 1.333, 0.694456, 1.728)]
    [InlineData("6a", 3, "Common", "A1 A2", 0.286083, 7.987, 0.288675, 8)]
    [InlineData("6", 3, "PerSet", "A1", 0.5, 1.5, 0.5, 1.5)]
    [InlineData("6", 3, "Common", "A1", 0.688247, 1.333, 0.771079, 1.402)]
    [InlineData("7", 7, "PerSet", "A", 0.704288, 1.25, 0.811891, 1.300)]
    [InlineData("9a", 3, "PerSet", "A1", 0.689446, 1.25, 0.734760, 1.344)]
    [InlineData("9a", 3, "Common", "A1", 0.684833, 1.167, 0.826670, 1.301)]
    public void Match_the_published_figures(
        string winding, int k, string neutral, string open, double lossDerating, double leastLoss, double derating, double loss)
    {
        var plan = new FaultPlan(
            (Spec.Parse(winding) with { PhasesPerSet = k }).ToTransform(),
            new() { MaxOpenPhases = 2, Neutral = Enum.Parse<Neutral>(neutral) });
        var fault = FaultTable.Solve(plan).Single(fault => string.Join(' ', plan.NamesOf(fault.Open)) == open);
        Assert.Equal(lossDerating, fault.MinimumLoss.Derating, 1e-6);
        Assert.Equal(leastLoss, fault.MinimumLoss.LossFactor, 1e-3);
        Assert.Equal(derating, fault.MaximumTorque.Derating, 1e-6);
        Assert.Equal(loss, fault.MaximumTorque.LossFactor, 1e-3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-7.5)]
    public void Two_six_phase_halves_match_the_known_figures_wherever_they_start(double start)
    {
        var spec = new Spec(12, true) { SetDegrees = [start, start + 30, start, start + 30] };
        Assert.All(FaultTable.Solve(new(spec.ToTransform(), new())).Skip(1), fault =>
        {
            Assert.Equal(0.75, fault.MinimumLoss.Derating, 1e-6);
            Assert.Equal(1.167, fault.MinimumLoss.LossFactor, 1e-3);
            Assert.Equal(0.806292, fault.MaximumTorque.Derating, 1e-6);
        });
    }

    [Fact]
    public void Three_phases_with_an_isolated_neutral_cannot_run_on() =>
        Assert.Equal([0UL], FaultTable.Solve(new(new Spec(3).ToTransform(), new())).Select(fault => fault.Open));

    [Fact]
    public void The_look_up_returns_references_that_leave_the_open_phases_empty()
    {
        Assert.True(Six.TryGetPostFault(Six.Phase.A1 | Six.Phase.C2, VsdFaultStrategy.MaximumTorque, out var fault));
        var reference = fault.Reference(0.3f, -0.8f);
        var phases = Six.ToAbc(reference);
        Assert.Equal((0.3f, -0.8f, 0.57735026f, 2), (reference.Alpha, reference.Beta, fault.Derating, fault.LossFactor));
        Assert.All([phases.A1, phases.C2, phases.B1 + phases.C1, phases.A2 + phases.B2], zero => Assert.Equal(0, zero, 1e-6));
    }

    [Fact]
    public void The_look_up_tells_the_strategies_apart()
    {
        Assert.True(Six.TryGetPostFault(Six.Phase.B2, VsdFaultStrategy.MinimumLoss, out var loss));
        Assert.True(Six.TryGetPostFault(Six.Phase.B2, VsdFaultStrategy.MaximumTorque, out var torque));
        Assert.Equal([1.5, 2], [loss.LossFactor, torque.LossFactor], (double a, double b) => Math.Abs(a - b) < 1e-3);
        Assert.Throws<ArgumentOutOfRangeException>(
            "strategy", () => Six.TryGetPostFault(Six.Phase.B2, (VsdFaultStrategy)2, out _));
    }

    [Fact]
    public void A_healthy_machine_needs_no_other_component()
    {
        Assert.True(Six.TryGetPostFault(Six.Phase.None, VsdFaultStrategy.MaximumTorque, out var fault));
        Assert.Equal((1, 1, new() { Alpha = 2, Beta = 3 }), (fault.Derating, fault.LossFactor, fault.Reference(2, 3)));
    }

    [Theory]
    [InlineData(0b000111)]
    [InlineData(0b1000000)]
    [InlineData(-1)]
    public void Too_many_or_unknown_phases_are_not_found(long open)
    {
        Assert.False(Six.TryGetPostFault((Six.Phase)open, VsdFaultStrategy.MinimumLoss, out var fault));
        Assert.Equal(default, fault);
    }

    [Fact]
    public void The_last_of_64_phases_is_found_and_nothing_is_allocated()
    {
        Assert.True(SixtyFour.TryGetPostFault(SixtyFour.Phase.P64, VsdFaultStrategy.MaximumTorque, out var fault));
        Assert.Equal(0, SixtyFour.ToAbc(fault.Reference(1, 1)).P64, 1e-14);

        void Step()
        {
            SixtyFour.TryGetPostFault(SixtyFour.Phase.P7, VsdFaultStrategy.MinimumLoss, out var other);
            other.Reference(1, 1);
        }

        Assert.Equal(0, Allocation.PerCall(Step));
    }
}
