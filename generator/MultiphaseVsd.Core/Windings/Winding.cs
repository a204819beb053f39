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
/// <param name="phases">n.</param>
/// <param name="phasesPerSet">k.</param>
/// <param name="asymmetric">Whether δ is 180°/n, or 360°/n.</param>
/// <param name="sets">Where asymmetric sets really lie; null for s·δ.</param>
/// <param name="wiring">Each column's phase; null for set by set.</param>
internal sealed class Winding(
    int phases, int phasesPerSet, bool asymmetric, IReadOnlyList<SetAngle>? sets = null, IReadOnlyList<Terminal>? wiring = null)
{
    public const int MostPhases = 256;

    private readonly Dictionary<(int Steps, int Sigma, int Set), Phasor> phasors = [];

    /// <summary>n.</summary>
    public int Phases => phases;

    /// <summary>k.</summary>
    public int PhasesPerSet => phasesPerSet;

    /// <summary>l.</summary>
    public int Sets => phases / phasesPerSet;

    public bool IsAsymmetric => asymmetric;

    /// <summary>Whether any set lies elsewhere than at its nominal s·δ.</summary>
    public bool IsShifted { get; } =
        sets?.Where((angle, set) => angle.Numerator * phases != angle.Denominator * 180 * set).Any() ?? false;

    /// <summary>Harmonics this far apart have the same nominal rows. It is also the number of δ in a turn.</summary>
    public int Period => asymmetric ? 2 * phases : phases;

    /// <summary>The same winding with its phases in another order.</summary>
    public Winding Wired(IReadOnlyList<Terminal> terminals) => new(phases, phasesPerSet, asymmetric, sets, terminals);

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
        var inSet = (coil % phasesPerSet * 360d / phasesPerSet) + (reversed ? 180 : 0);
        return (DegreesOfSet(coil / phasesPerSet) + inSet) % 360;
    }

    /// <summary>The real angle of a set's first phase.</summary>
    public double DegreesOfSet(int set) => sets?[set].Degrees ?? set * (360d / Period);

    /// <summary>Whether a harmonic is in phase throughout each set, so that it needs the neutral to flow.</summary>
    public bool IsZeroSequence(int harmonic) => phasesPerSet > 1 && harmonic % phasesPerSet == 0;

    /// <summary>The angle hφ + σ·(γₛ − s·δ) at which the rows of harmonic h weigh a phase of set s.</summary>
    public Phasor Wave(int harmonic, int column)
    {
        var angle = Angle(harmonic, column);
        if (!phasors.TryGetValue(angle, out var phasor))
        {
            var (numerator, denominator) = sets?[angle.Set] ?? new(0, 1);
            var degreesTimesPhases = (denominator * angle.Steps * 180) + (numerator * angle.Sigma * phases);
            phasors[angle] = phasor = Phasor.OfTurns(degreesTimesPhases, denominator * 360 * phases);
        }

        return phasor;
    }

    /// <summary>The same angle in radians, which is quicker to have but not exact.</summary>
    public double Radians(int harmonic, int column)
    {
        var (steps, sigma, set) = Angle(harmonic, column);
        return Math.PI * ((steps / (double)phases) + (sigma * DegreesOfSet(set) / 180));
    }

    /// <summary>The angle as a number of steps, plus σ times the angle of a set.</summary>
    private (int Steps, int Sigma, int Set) Angle(int harmonic, int column)
    {
        var (sigma, set) = !IsShifted || IsZeroSequence(harmonic)
            ? (0, 0)
            : (Arithmetic.Modulo((long)harmonic + phasesPerSet, 2 * phasesPerSet) - phasesPerSet, SetOf(column));
        var steps = (((long)harmonic * Position(column)) - (sigma * set)) * (2 * phases / Period);
        return (Arithmetic.Modulo(steps, 2 * phases), sigma, set);
    }
}
