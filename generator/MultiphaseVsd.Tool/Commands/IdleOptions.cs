using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>
/// Finds the options that ask for something and change nothing. One that only spells out what is so anyway, such as the usual
/// shift or a data sheet's angles, is no mistake.
/// </summary>
internal static class IdleOptions
{
    public static IEnumerable<string> In(Transform transform)
    {
        var options = transform.Options;
        if (options.ZeroSequence == ZeroSequence.PerSet && transform.Winding.Sets == 1)
        {
            var sizes = OptionRules.SetSizes(transform.Winding.Phases, options.Asymmetric).Count();
            yield return "--zero-sequence per-set changes nothing, since all phases are one set. " +
                (sizes > 1 ? "Give the size of a set with --phases-per-set, or leave it out." : "Leave it out.");
        }
        else if (options.ZeroSequence == ZeroSequence.PerSet && options.Planes != Planes.Harmonic)
        {
            yield return "--zero-sequence per-set changes nothing, since --planes gives each set an axis anyway. Leave it out.";
        }

        if (options.Alignment == Alignment.QAxis && !transform.Frame.Turning.Any())
        {
            yield return "--alignment q-axis changes nothing, since --frame-speeds turns no plane. Leave it out.";
        }
    }
}
