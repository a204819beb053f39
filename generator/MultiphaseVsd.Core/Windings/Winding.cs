using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>What one of the user's channels is connected to.</summary>
/// <param name="Coil">s·k + j for phase j of set s.</param>
/// <param name="Reversed">Whether it is connected the other way round, and so lies half a turn on.</param>
internal readonly record struct Terminal(int Coil, bool Reversed = false);

/// <summary>
/// Where the phases lie. A <em>column</em> is a phase's place in the user's order, which is that of <c>Abc</c> and of the matrix.
/// Nominal angles are whole <em>steps</em> of 180°/n, which keeps them exact.
/// </summary>
internal sealed class Winding(
    int phases, int phasesPerSet, bool asymmetric, double? setShiftDegrees, IReadOnlyList<Terminal>? wiring = null)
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

    /// <summary>The same winding with its phases in another order.</summary>
    public Winding Wired(IReadOnlyList<Terminal> terminals) => new(phases, phasesPerSet, asymmetric, setShiftDegrees, terminals);

    public Terminal TerminalOf(int column) => wiring?[column] ?? new(column);

    public int SetOf(int column) => TerminalOf(column).Coil / phasesPerSet;

    /// <summary>The columns of a set, in the user's order.</summary>
    public int[] ColumnsOf(int set) => [.. Enumerable.Range(0, phases).Where(column => SetOf(column) == set)];

    /// <summary>The columns of a set, in the order in which its phases follow each other round the machine.</summary>
    public int[] ColumnsAround(int set) => [.. ColumnsOf(set).OrderBy(column => TerminalOf(column).Coil)];

    /// <summary>The nominal angle of a phase, in multiples of δ.</summary>
    public int Position(int column)
    {
        var (coil, reversed) = TerminalOf(column);
        var position = (coil / phasesPerSet) + (coil % phasesPerSet * Period / phasesPerSet);
        return reversed ? position + (Period / 2) : position;
    }

    /// <summary>The real angle of a phase, from 0° up to 360°.</summary>
    public double Degrees(int column)
    {
        var (coil, reversed) = TerminalOf(column);
        var ofSet = coil / phasesPerSet * (SetShiftDegrees % 360);
        var inSet = (coil % phasesPerSet * 360d / phasesPerSet) + (reversed ? 180 : 0);
        var degrees = (ofSet + inSet) % 360;
        return degrees < 0 ? degrees + 360 : degrees;
    }

    /// <summary>Whether a harmonic is in phase throughout each set, so that it needs the neutral to flow.</summary>
    public bool IsZeroSequence(int harmonic) => phasesPerSet > 1 && harmonic % phasesPerSet == 0;

    /// <summary>The angle hφ + σ·s·(γ − δ) at which the rows of harmonic h weigh a phase.</summary>
    public Phasor Wave(int harmonic, int column)
    {
        var (steps, shifts) = Angle(harmonic, column);
        return At(steps, shifts);
    }

    /// <summary>The same angle in radians, which is quicker to have but not exact.</summary>
    public double Radians(int harmonic, int column)
    {
        var (steps, shifts) = Angle(harmonic, column);
        return Math.PI * ((steps % (2 * phases) / (double)phases) + (shifts * (SetShiftDegrees % 360) / 180));
    }

    /// <summary>The angle as a number of steps, and one of the shift between sets.</summary>
    private (long Steps, int Shifts) Angle(int harmonic, int column)
    {
        var sigma = !IsShifted || IsZeroSequence(harmonic)
            ? 0
            : Arithmetic.Modulo((long)harmonic + phasesPerSet, 2 * phasesPerSet) - phasesPerSet;
        var shifts = sigma * SetOf(column);
        return ((((long)harmonic * Position(column)) - shifts) * (2 * phases / Period), shifts);
    }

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
