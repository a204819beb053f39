namespace DriveSample;

/// <summary>A surface permanent-magnet machine.</summary>
/// <param name="Resistance">Of a phase, in Ω.</param>
/// <param name="Leakage">The inductance that every plane has, in H.</param>
/// <param name="Magnetising">What the α-β plane has on top of that, since it alone couples through the air gap.</param>
/// <param name="Flux">Of the magnets, in Wb.</param>
internal sealed record MachineData(float Resistance, float Leakage, float Magnetising, float Flux)
{
    public const int PolePairs = 3;
    public const float RatedCurrent = 14; // A, peak

    public static MachineData Usual { get; } = new(0.3f, 1.2e-3f, 2.7e-3f, 0.12f);

    public float TorquePerAmpere(int phases) => phases / 2f * PolePairs * Flux;
}
