using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Faults;

/// <summary>A checked request for references that share the load by weights. They are solved at run time.</summary>
internal sealed class SharingPlan
{
    public const string Meaning =
        "Shares the current among the phases, with the least sum of current squared over weight that the neutrals allow.";
    public const string WeightsMeaning = "1 for a healthy phase, less for a hot one, and 0 for an open one. Only ratios count.";
    public const string ReferenceMeaning = "Completes an alpha-beta current so that the phases carry their shares.";
    public const string TorqueMeaning =
        "The phase currents that make a torque with no ripple, whatever the back EMF's shape. Zeros if no finite ones do.";
    public const string TorquePerAmpereMeaning = "Each phase's back EMF over the mechanical speed, at the present angle.";

    /// <summary>Checks the request. The neutrals are as in <see cref="Neutrals.Agreed"/>.</summary>
    /// <exception cref="ProblemException">The neutral is wrong or missing, or the transform cannot have sharing.</exception>
    public SharingPlan(Transform transform, NeutralOptions options, Neutral? ofClass = null)
    {
        FaultPlan.RequireWinding(transform, "sharing");
        Neutrals = Neutrals.Agreed(transform, options.Neutral, ofClass);
        var amplitude = transform.HealthyAmplitude;
        var waves = Enumerable.Range(0, transform.Winding.Phases)
            .Select(phase => transform.Winding.Wave(transform.Rows[0].Index, phase)).ToList();
        Healthy = [[.. waves.Select(wave => amplitude * wave.Cos)], [.. waves.Select(wave => amplitude * wave.Sin)]];
    }

    public Neutrals Neutrals { get; }

    /// <summary>The healthy phase currents for the whole machine's α = 1, and those for its β = 1.</summary>
    public Real[][] Healthy { get; }
}
