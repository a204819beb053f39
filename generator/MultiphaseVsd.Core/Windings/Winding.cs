using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>
/// Where the phases lie. Phase j of set s is column s·k + j. Nominal angles are whole <em>steps</em> of 180°/n, which keeps
/// them exact.
/// </summary>
internal sealed class Winding(int phases, int phasesPerSet, bool asymmetric, double? setShiftDegrees)
{
    public const int MostPhases = 256;

    private readonly (BigInteger Numerator, BigInteger Denominator) shift = Binary.ToFraction(setShiftDegrees ?? 0);
    private readonly Dictionary<(int Steps, int Shifts), Phasor> phasors = [];

    /// <summary>n.</summary>
    public int Phases => phases;

    /// <summary>k.</summary>
    public int PhasesPerSet => phasesPerSet;

    /// <summary>l.</summary>
    public int Sets => phases / phasesPerSet;

    public bool IsAsymmetric => asymmetric;

    /// <summary>Whether the sets lie other than their nominal δ apart.</summary>
    public bool IsShifted => setShiftDegrees is not null && shift.Numerator * phases != shift.Denominator * 180;

    /// <summary>Harmonics this far apart have the same nominal rows. It is also the number of δ in a turn.</summary>
    public int Period => asymmetric ? 2 * phases : phases;

    public double SetShiftDegrees => setShiftDegrees ?? 360d / Period;

    /// <summary>The nominal angle of a phase, in multiples of δ.</summary>
    public int Position(int column) => (column / phasesPerSet) + (column % phasesPerSet * Period / phasesPerSet);

    /// <summary>The real angle of a phase, from 0° up to 360°.</summary>
    public double Degrees(int column)
    {
        var degrees = ((column / phasesPerSet * (SetShiftDegrees % 360)) + (column % phasesPerSet * 360d / phasesPerSet)) % 360;
        return degrees < 0 ? degrees + 360 : degrees;
    }

    /// <summary>Whether a harmonic is in phase throughout each set, so that it needs the neutral to flow.</summary>
    public bool IsZeroSequence(int harmonic) => phasesPerSet > 1 && harmonic % phasesPerSet == 0;

    /// <summary>The angle hφ + σ·s·(γ − δ) at which the rows of harmonic h weigh a phase.</summary>
    public Phasor Wave(int harmonic, int column)
    {
        var sigma = !IsShifted || IsZeroSequence(harmonic)
            ? 0
            : Arithmetic.Modulo((long)harmonic + phasesPerSet, 2 * phasesPerSet) - phasesPerSet;
        var shifts = sigma * (column / phasesPerSet);
        return At((((long)harmonic * Position(column)) - shifts) * (2 * phases / Period), shifts);
    }

    /// <summary>The angle of <paramref name="index"/> parts of a turn in <paramref name="parts"/>, which divides 2n.</summary>
    public Phasor Root(int index, int parts) => At((long)index * (2 * phases / parts), 0);

    private Phasor At(long steps, int shifts)
    {
        var key = (Steps: Arithmetic.Modulo(steps, 2 * phases), Shifts: shifts);
        if (!phasors.TryGetValue(key, out var phasor))
        {
            var degreesTimesPhases = (shift.Denominator * key.Steps * 180) + (shift.Numerator * shifts * phases);
            phasors[key] = phasor = Phasor.OfTurns(degreesTimesPhases, shift.Denominator * 360 * phases);
        }

        return phasor;
    }
}
