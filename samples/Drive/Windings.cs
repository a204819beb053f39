using MultiphaseVsd;

namespace DriveSample;

[VsdTransform(Phases = 3)]
[VsdModulation]
internal static partial class ThreePhase;

[VsdTransform(Phases = 5)]
[VsdOpenPhase]
[VsdModulation]
[VsdSharing]
internal static partial class FivePhase;

[VsdTransform(Phases = 6, Asymmetric = true)]
[VsdOpenPhase(Neutral = VsdNeutral.PerSet)]
[VsdModulation]
[VsdSharing]
internal static partial class SixPhase;

[VsdTransform(Phases = 9, Asymmetric = true)]
[VsdOpenPhase(Neutral = VsdNeutral.PerSet)]
[VsdModulation]
[VsdSharing]
internal static partial class NinePhase;

/// <summary>All that differs from one winding to the next.</summary>
internal static class Windings
{
    private const VsdFaultStrategy Strategy = VsdFaultStrategy.MaximumTorque;

    /// <summary>Five phases spare a hot one, and the others give each set its own share.</summary>
    private static readonly float[] HotPhase = [1, 0.5f, 1, 1, 1], BySet = [1.5f, 1.5f, 1.5f, 1, 1, 1, 0.5f, 0.5f, 0.5f];

    /// <summary>Null for a phase count that is not offered. Three phases can neither share nor run on without one.</summary>
    public static Run? Simulate(int phases, int breaking = 0) => phases switch
    {
        3 => Scenario.Simulate<ThreePhase.Abc, ThreePhase.AlphaBeta, ThreePhase.Dq>(sets: 1, shared: null, without: _ => null),
        5 => Scenario.Simulate<FivePhase.Abc, FivePhase.AlphaBeta, FivePhase.Dq>(
            sets: 1,
            FivePhase.TryShare(new(HotPhase), out var sharing) ? new(sharing.Reference, sharing.Derating) : null,
            phase => FivePhase.TryGetPostFault((FivePhase.Phase)(1L << phase), Strategy, out var fault)
                ? new(fault.Reference, fault.Derating, 1L << phase)
                : null,
            breaking),
        6 => Scenario.Simulate<SixPhase.Abc, SixPhase.AlphaBeta, SixPhase.Dq>(
            sets: 2,
            SixPhase.TryShare(new(BySet), out var sharing) ? new(sharing.Reference, sharing.Derating) : null,
            phase => SixPhase.TryGetPostFault((SixPhase.Phase)(1L << phase), Strategy, out var fault)
                ? new(fault.Reference, fault.Derating, 1L << phase)
                : null,
            breaking),
        9 => Scenario.Simulate<NinePhase.Abc, NinePhase.AlphaBeta, NinePhase.Dq>(
            sets: 3,
            NinePhase.TryShare(new(BySet), out var sharing) ? new(sharing.Reference, sharing.Derating) : null,
            phase => NinePhase.TryGetPostFault((NinePhase.Phase)(1L << phase), Strategy, out var fault)
                ? new(fault.Reference, fault.Derating, 1L << phase)
                : null,
            breaking),
        _ => null,
    };
}
