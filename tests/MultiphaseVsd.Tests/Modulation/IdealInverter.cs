namespace MultiphaseVsd.Tests.Modulation;

/// <summary>A generated modulator that was compiled and loaded while the test runs, behind arrays of double.</summary>
internal sealed class IdealInverter
{
    private readonly Type type;

    /// <summary>Takes the text of a class W in place of the generator's, if one is given.</summary>
    public IdealInverter(Spec spec, VsdNeutral neutral, string? text = null)
    {
        (Spec, Neutral, Oracle) = (spec, neutral, new(spec, neutral));
        var source = $$"""
            using System.Linq;
            using T = {{spec.Number}};
            {{(text is null ? $"{spec.Attribute} [VsdModulation(Neutral = VsdNeutral.{neutral})]" : "")}}
            static partial class W
            {
                static Abc In(double[] values) => new(values.Select(value => (T)value).ToArray());
                static double[] Out(Abc values) => [.. Enumerable.Range(0, PhaseCount).Select(phase => (double)values[phase])];

                public static double Limit() => LinearLimit;
                public static double Room(double[] first, double[] second, double dc) => Headroom(In(first), In(second), (T)dc);
                public static double[] Volts(double[] duty, double dc) => Out(ToVoltage(In(duty), (T)dc));
                public static (double, double[]) Duties(double[] voltage, double dc, VsdInjection injection)
                {
                    var both = In(voltage);
                    return (Modulate(in both, (T)dc, out both, injection), Out(both));
                }
            }
            """;
        type = Compiler.Default.Load(source, text).GetType("W")!;
    }

    public Spec Spec { get; }

    public VsdNeutral Neutral { get; }

    public ModulationOracle Oracle { get; }

    public double Unit => Math.ScaleB(1, Spec.IsSingle ? -24 : -53);

    public double LinearLimit => Call<double>("Limit");

    /// <summary>A number that the precision holds.</summary>
    public double Round(double value) => Spec.IsSingle ? (float)value : value;

    public (double Scale, double[] Duties) Modulate(double[] voltage, double dc, VsdInjection injection = VsdInjection.MinMax) =>
        Call<(double, double[])>("Duties", voltage, dc, injection);

    public double Headroom(double[] first, double[] second, double dc) => Call<double>("Room", first, second, dc);

    public double[] ToVoltage(double[] duty, double dc) => Call<double[]>("Volts", duty, dc);

    public override string ToString() => $"{Spec} {Neutral}";

    private T Call<T>(string method, params object[] arguments) => (T)type.GetMethod(method)!.Invoke(null, arguments)!;
}
