using MultiphaseVsd;

namespace DriveSample;

/// <summary>Names the phase that keeps failing to carry its share of the α-β current.</summary>
/// <param name="floorAmps">Less than this counts as noise.</param>
/// <param name="patience">The steps in which a phase must be the one that lacks most, without conducting in between.</param>
internal sealed class OpenPhaseFinder<TAbc>(float floorAmps, int patience)
    where TAbc : struct, IVsdSample<TAbc, float>
{
    private readonly int[] strikes = new int[TAbc.FieldCount];

    /// <summary>The number of the open phase, from 0, or null while there is none.</summary>
    public int? Step(TAbc measured, TAbc expected)
    {
        var (suspect, mostMissing) = (-1, floorAmps);
        for (var phase = 0; phase < TAbc.FieldCount; phase++)
        {
            // This is positive if the phase carries less than a third of its share.
            var missing = Math.Abs(expected[phase]) - (3 * Math.Abs(measured[phase]));
            if (missing > mostMissing)
            {
                (suspect, mostMissing) = (phase, missing);
            }
            else if (missing < -floorAmps)
            {
                strikes[phase] = 0;
            }
        }

        return suspect >= 0 && ++strikes[suspect] >= patience ? suspect : null;
    }
}
