namespace DriveSample;

/// <summary>
/// A machine with an isolated neutral for each set. It is modelled in phase variables, L·di/dt = v − neutral − R·i − e, and
/// owes nothing to the transform.
/// </summary>
internal sealed class Machine
{
    private readonly MachineData data;
    private readonly double[] axes;
    private readonly double[] currents;

    /// <summary>
    /// di/dt for one volt on each phase: the inverse of L, as far as the neutrals and open phases let current flow.
    /// </summary>
    private readonly double[,] response;

    /// <summary>Makes a machine whose n phases are in sets that lie 180°/n apart.</summary>
    public Machine(MachineData data, int sets, int phasesPerSet)
    {
        (this.data, Phases) = (data, sets * phasesPerSet);
        axes =
        [
            .. from set in Enumerable.Range(0, sets)
               from phase in Enumerable.Range(0, phasesPerSet)
               select (set * Math.PI / Phases) + (phase * Math.Tau / phasesPerSet),
        ];
        currents = new double[Phases];
        response = new double[Phases, Phases];

        // L = leakage·I + 2/n·magnetising·cos(φp − φq). The cosine matrix squares to n/2 times itself, which gives the inverse.
        var coupling = 2d / Phases * data.Magnetising / (data.Leakage + data.Magnetising);
        ForEachPair((p, q) => response[p, q] = ((p == q ? 1 : 0) - (coupling * Math.Cos(axes[p] - axes[q]))) / data.Leakage);
        foreach (var set in Enumerable.Range(0, Phases).Chunk(phasesPerSet))
        {
            ForceSumToZero(set);
        }
    }

    public int Phases { get; }

    /// <summary>The rotor's electrical angle in radians, never wrapped.</summary>
    public double Angle { get; private set; }

    /// <summary>The electrical speed at which the load holds it, in rad/s.</summary>
    public double Speed { get; set; } = Math.Tau * 50;

    public IReadOnlyList<double> Currents => currents;

    /// <summary>In N·m: the power into the back EMF over the mechanical speed.</summary>
    public double Torque => currents.Select((current, phase) => current * FluxSlope(phase, Angle)).Sum() * MachineData.PolePairs;

    public void Open(int phase) => ForceSumToZero([phase]);

    /// <summary>Applies terminal voltages for a time far shorter than L/R.</summary>
    public void Advance(double[] voltages, double seconds)
    {
        var midway = Angle + (Speed * seconds / 2);
        double[] drops = [.. voltages.Select((voltage, phase) =>
            voltage - (data.Resistance * currents[phase]) - (Speed * FluxSlope(phase, midway)))];
        ForEachPair((p, q) => currents[p] += response[p, q] * drops[q] * seconds);
        Angle += Speed * seconds;
    }

    /// <summary>The back EMF over the electrical speed.</summary>
    private double FluxSlope(int phase, double angle) => -data.Flux * Math.Sin(angle - axes[phase]);

    private void ForEachPair(Action<int, int> action)
    {
        for (var pair = 0; pair < Phases * Phases; pair++)
        {
            action(pair / Phases, pair % Phases);
        }
    }

    /// <summary>
    /// Lets a floating voltage act on some phases, such as a neutral's or that across a break. It takes whatever value holds
    /// their summed current at zero, and stops the present sum with an impulse.
    /// </summary>
    private void ForceSumToZero(int[] phases)
    {
        double[] effect = [.. Enumerable.Range(0, Phases).Select(p => phases.Sum(q => response[p, q]))];
        var self = phases.Sum(p => effect[p]);
        var impulse = phases.Sum(p => currents[p]) / self;
        ForEachPair((p, q) => response[p, q] -= effect[p] * effect[q] / self);
        for (var p = 0; p < Phases; p++)
        {
            currents[p] -= effect[p] * impulse;
        }
    }
}
