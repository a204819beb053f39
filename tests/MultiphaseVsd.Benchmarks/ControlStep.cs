using BenchmarkDotNet.Attributes;

namespace MultiphaseVsd.Benchmarks;

/// <summary>
/// The latency of a control step: evaluate the angle, write the fields, transform, read D and Q, transform back, and
/// modulate. Each step's currents and angle come from the one before, so no two overlap.
/// </summary>
public class ControlStep
{
    private const float DcVoltage = 2;

    private W3.Abc three = new() { A = 1 };
    private W6.Abc six = new() { A1 = 1 };
    private W9.Abc nine = new() { A1 = 1 };
    private W15.Abc fifteen = new() { A1 = 1 };
    private W90.Abc ninety = new() { A1 = 1 };

    [Benchmark]
    public void Three()
    {
        var x = three.A;
        var rotor = Rotation.FromRadians(x);
        var measured = new W3.Abc(x, x + 1, x + 2);
        var current = W3.ToDq(measured, rotor);
        var voltage = W3.ToAbc(new W3.Dq { D = 1 - (0.1f * current.D), Q = 1 - (0.1f * current.Q) }, rotor);
        W3.Modulate(voltage, DcVoltage, out three);
    }

    [Benchmark]
    public void Six()
    {
        var x = six.A1;
        var rotor = Rotation.FromRadians(x);
        var measured = new W6.Abc(x, x + 1, x + 2, x + 3, x + 4, x + 5);
        var current = W6.ToDq(measured, rotor);
        var voltage = W6.ToAbc(new W6.Dq { D = 1 - (0.1f * current.D), Q = 1 - (0.1f * current.Q) }, rotor);
        W6.Modulate(voltage, DcVoltage, out six);
    }

    [Benchmark]
    public void Nine()
    {
        var x = nine.A1;
        var rotor = Rotation.FromRadians(x);
        var measured = new W9.Abc(x, x + 1, x + 2, x + 3, x + 4, x + 5, x + 6, x + 7, x + 8);
        var current = W9.ToDq(measured, rotor);
        var voltage = W9.ToAbc(new W9.Dq { D = 1 - (0.1f * current.D), Q = 1 - (0.1f * current.Q) }, rotor);
        W9.Modulate(voltage, DcVoltage, out nine);
    }

    [Benchmark]
    public void Fifteen()
    {
        var x = fifteen.A1;
        var rotor = Rotation.FromRadians(x);
        var measured = new W15.Abc(
            x, x + 1, x + 2, x + 3, x + 4, x + 5, x + 6, x + 7, x + 8, x + 9, x + 10, x + 11, x + 12, x + 13, x + 14);
        var current = W15.ToDq(measured, rotor);
        var voltage = W15.ToAbc(new W15.Dq { D = 1 - (0.1f * current.D), Q = 1 - (0.1f * current.Q) }, rotor);
        W15.Modulate(voltage, DcVoltage, out fifteen);
    }

    [Benchmark]
    public void Ninety()
    {
        var x = ninety.A1;
        var rotor = Rotation.FromRadians(x);
        var measured = default(W90.Abc);
        for (var phase = 0; phase < W90.PhaseCount; phase++)
        {
            measured[phase] = x + phase;
        }

        var current = W90.ToDq(measured, rotor);
        var voltage = W90.ToAbc(new W90.Dq { D = 1 - (0.1f * current.D), Q = 1 - (0.1f * current.Q) }, rotor);
        W90.Modulate(voltage, DcVoltage, out ninety);
    }
}
