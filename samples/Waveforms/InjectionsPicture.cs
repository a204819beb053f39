using MultiphaseVsd;
using MultiphaseVsd.Charts;

namespace Waveforms;

/// <summary>
/// The duties that each injection gives for the same three voltages, and the line voltages that all of them make.
/// </summary>
internal static class InjectionsPicture
{
    private const double Amplitude = 0.48;

    public static Figure Draw()
    {
        var figure = new Figure(columns: 3);
        foreach (var injection in Enum.GetValues<VsdInjection>())
        {
            var duties = Duties(injection);
            var curves = ThreePhase.PhaseNames.Select((name, phase) => (name, Array.ConvertAll(duties, duty => duty[phase])));
            figure.Curves($"{injection}", Period.Axis, new("Duty", -0.05, 1.05), curves);
        }

        var any = Duties(VsdInjection.ClampPeak);
        var ab = Array.ConvertAll(any, duty => duty.A - duty.B);
        var bc = Array.ConvertAll(any, duty => duty.B - duty.C);
        figure.Curves(
            "The line voltages of all five",
            Period.Axis,
            new("Share of the DC voltage", -1.05, 1.05),
            [("A − B", ab), ("B − C", bc)]);
        return figure;
    }

    private static ThreePhase.Abc[] Duties(VsdInjection injection) => Array.ConvertAll(Period.Theta, theta =>
    {
        ThreePhase.Modulate(ThreePhase.ToAbc(new ThreePhase.Dq { D = Amplitude }, theta), dcVoltage: 1, out var duty, injection);
        return duty;
    });
}
