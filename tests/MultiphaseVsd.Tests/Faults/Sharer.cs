using System.Reflection;

namespace MultiphaseVsd.Tests.Faults;

/// <summary>
/// The generated C# for a winding. A result lists the derating, the loss factor, and the references for α = 1 and for β = 1.
/// It is empty if there is none.
/// </summary>
internal sealed class Sharer(Spec spec, VsdNeutral neutral, int mostOpen = 1)
{
    private readonly Type adapter = Compiler.Default.Load($$"""
        using System.Linq;
        using T = {{spec.Number}};

        {{spec.Attribute}}
        [VsdOpenPhase(MaxOpenPhases = {{mostOpen}}, Neutral = VsdNeutral.{{neutral}}), VsdSharing]
        static partial class W;

        static class Adapter
        {
            public static double[] Share(double[] weights, double[] k) => W.TryShare(Abc(weights), out var s)
                ? [s.Derating, s.LossFactor, .. List(s.Reference(1, 0)), .. List(s.Reference(0, 1)),
                    .. List(s.ForTorque(Abc(k), 1))]
                : [];

            public static double[] PostFault(long open, VsdFaultStrategy strategy) =>
                W.TryGetPostFault((W.Phase)open, strategy, out var f)
                    ? [f.Derating, f.LossFactor, .. List(f.Reference(1, 0)), .. List(f.Reference(0, 1))]
                    : [];

            static W.Abc Abc(double[] values) => new([.. values.Select(value => (T)value)]);

            static double[] List<TSample>(TSample sample) where TSample : struct, IVsdSample<TSample, T> =>
                [.. Enumerable.Range(0, W.PhaseCount).Select(field => (double)sample[field])];
        }
        """).GetType("Adapter")!;

    /// <summary>The currents for a torque of 1 follow the references.</summary>
    public double[] Share(double[] weights, double[] torquePerAmpere) => Call(nameof(Share), weights, torquePerAmpere);

    public double[] PostFault(long open, VsdFaultStrategy strategy) => Call(nameof(PostFault), open, strategy);

    private double[] Call(string name, params object[] arguments) =>
        (double[])adapter.GetMethod(name, BindingFlags.Public | BindingFlags.Static)!.Invoke(null, arguments)!;
}
