namespace MultiphaseVsd.Tests.Firmware;

/// <summary>Arguments for each of the modulator's three functions.</summary>
internal sealed record Request(double Dc, double[] First, double[] Second, double[] Duty);

/// <summary>What they gave, with a scale and duties for each of <see cref="Modulator.Injections"/>.</summary>
internal sealed record Response(
    Request Request, List<(double Scale, double[] Duties)> Modulated, double Headroom, double[] Voltages);

/// <summary>A header's modulator, compiled with UBSan.</summary>
internal sealed class Modulator : IDisposable
{
    private const string Calls = """
        LOAD(value_t, dc); LOAD(m_abc_t, first); LOAD(m_abc_t, second); LOAD(m_abc_t, duty);
        const m_injection_t injections[] =
        {
            M_INJECTION_MIN_MAX, M_INJECTION_NONE, M_INJECTION_CLAMP_LOW, M_INJECTION_CLAMP_HIGH, M_INJECTION_CLAMP_PEAK,
            (m_injection_t)5, (m_injection_t)-1,
        };
        for (int j = 0; j < 7; j++)
        {
            m_abc_t both = first;
            GIVE(value_t, m_modulate(both, dc, injections[j], &both));
            GIVE(m_abc_t, both);
        }
        GIVE(value_t, m_headroom(first, second, dc));
        GIVE(m_abc_t, m_duty_to_voltage(duty, dc));
        """;

    private readonly int phases;

    public Modulator(string format, Spec spec, VsdNeutral neutral)
    {
        (phases, Bench) = (spec.Phases, new(format));
        Bench.Generate(spec, "--modulation", "--neutral", neutral.ToString());
    }

    /// <summary>All that exist, and then two that do not.</summary>
    public static IReadOnlyList<VsdInjection> Injections { get; } =
        [.. Enum.GetValues<VsdInjection>(), (VsdInjection)5, (VsdInjection)(-1)];

    public Workbench Bench { get; }

    /// <summary>The duty of a switch that is always on.</summary>
    public double Full => Bench.Bits == 0 ? 1 : Bench.FullScale - 1;

    public void Dispose() => Bench.Dispose();

    public (double LinearLimit, List<Response> Responses) Run(List<Request> requests, params string[] flags)
    {
        var output = Bench.Run(
            $"GIVE(value_t, M_LINEAR_LIMIT); for (int i = 0; i < {requests.Count}; i++) {{ {Calls} }}",
            requests.SelectMany(request => (double[])[request.Dc, .. request.First, .. request.Second, .. request.Duty]),
            [.. Workbench.Sanitized, .. flags]);
        double[] Phases() => [.. Enumerable.Range(0, phases).Select(_ => output.Dequeue())];
        Response Read(Request request) =>
            new(request, [.. Injections.Select(_ => (output.Dequeue(), Phases()))], output.Dequeue(), Phases());
        return (output.Dequeue(), requests.ConvertAll(Read));
    }
}
