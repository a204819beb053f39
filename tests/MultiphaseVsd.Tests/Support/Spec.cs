using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Support;

/// <summary>The options of one transform, which a test can give to the attribute, the command, the core and the oracle.</summary>
internal sealed partial record Spec(int Phases, bool Asymmetric = false)
{
    /// <summary>Valid mixes of every option but a matrix and names.</summary>
    public static Gen<Spec> Any(int mostPhases) =>
        from n in Gen.Int[3, mostPhases]
        from asymmetric in Gen.Bool
        from k in Gen.OneOf([.. Enumerable.Range(1, n).Where(k => n % k == 0 && (asymmetric ? k % 2 == 1 && k < n : k > 1))])
        from flags in Gen.Bool.Array[4]
        from shift in Gen.OneOf<double?>(null, null, 0, 60, -30, 17.5)
        from starts in Gen.OneOf(0, 0, 30, -15, 15, 40, 72.5, -100.25).Array[n / k]
        from isListed in Gen.Bool
        let hasSets = asymmetric && k > 1
        let plain = new Spec(n, asymmetric)
        {
            PhasesPerSet = k,
            Precision = flags[0] ? VsdPrecision.Double : VsdPrecision.Single,
            Scaling = flags[1] ? VsdScaling.Power : VsdScaling.Amplitude,
            Alignment = flags[2] ? VsdAlignment.QAxis : VsdAlignment.DAxis,
            ZeroSequence = flags[3] && k > 1 ? VsdZeroSequence.PerSet : VsdZeroSequence.Harmonic,
            SetShiftDegrees = hasSets && !isListed ? shift : null,
            SetDegrees = hasSets && isListed ? starts : null,
        }
        let planes = Oracle.PlanesOf(plain)
        from order in Gen.Int[0, 999].Array[planes.Count]
        from signs in Gen.OneOf(1, -1).Array[planes.Count]
        from speeds in Gen.Int[-7, 7].Array[1, planes.Count]
        let harmonics = planes.Zip(order).OrderBy(pair => pair.First == 1 ? -1 : pair.Second)
            .Zip(signs, (pair, sign) => sign * pair.First)
        from bySet in Gen.OneOf(VsdPlanes.Harmonic, VsdPlanes.PerSet, VsdPlanes.CommonDifferential)
        let rows = bySet != VsdPlanes.Harmonic && k < n && k > 1 && k % 2 == 1
            ? plain with { Planes = bySet, FrameSpeeds = speeds.Length % 2 == 0 ? null : [.. speeds.Take((n - (n / k)) / 2)] }
            : plain with { Harmonics = [.. harmonics.Take(speeds.Length)], FrameSpeeds = speeds }
        from degrees in Gen.Frequency((1, Gen.Const((double[]?)null)), (2, AnyOrder(plain)))
        select rows with { PhaseDegrees = degrees };

    /// <summary>A few windings. So few would often have no sets at angles of their own, so one more always has.</summary>
    public static IEnumerable<Spec> Some(int mostPhases, int count, ulong seed) =>
        [.. Any(mostPhases).Take(count, seed), .. Any(mostPhases).Where(spec => spec.SetDegrees is not null).Take(1, seed)];

    /// <summary>
    /// The winding's angles as a data sheet may list them: shuffled, rounded, a turn off, and single phases reversed.
    /// </summary>
    private static Gen<double[]?> AnyOrder(Spec spec) =>
        from order in Gen.Int[0, 999].Array[spec.Phases]
        from turns in (spec.PhasesPerSet == 1 ? Gen.OneOf(0, 0, -180, 180, -360) : Gen.OneOf(0, -360)).Array[spec.Phases]
        let coils = Enumerable.Range(0, spec.Phases).OrderBy(coil => order[coil])
        select coils.Select(coil => Math.Round(Oracle.CoilDegrees(spec, coil) + turns[coil], 2)).ToArray();

    public int? PhasesPerSet { get; init; }

    public VsdPrecision Precision { get; init; }

    public VsdScaling Scaling { get; init; }

    public VsdAlignment Alignment { get; init; }

    public VsdZeroSequence ZeroSequence { get; init; }

    public double? SetShiftDegrees { get; init; }

    public double[]? SetDegrees { get; init; }

    public int[]? Harmonics { get; init; }

    public int[]? FrameSpeeds { get; init; }

    public double[]? Matrix { get; init; }

    public double[]? PhaseDegrees { get; init; }

    public VsdPlanes Planes { get; init; }

    public int[] Speeds =>
        FrameSpeeds ?? [.. Enumerable.Repeat(1, Planes == VsdPlanes.Harmonic ? 1 : Phases / Oracle.SetSize(this))];

    public bool IsSingle => Precision == VsdPrecision.Single;

    public string Number => IsSingle ? "float" : "double";

    public string Attribute =>
        $"[VsdTransform({string.Join(", ", Options.Select(option => $"{option.Name} = {Literal(option.Value)}"))})]";

    public string[] Arguments =>
    [
        .. Options.SelectMany(option => new[]
        {
            "--" + Capital().Replace(option.Name, "-$0").ToLowerInvariant(),
            option.Value is Array list ? string.Join(',', list.Cast<object>().Select(Text)) : Text(option.Value),
        }),
    ];

    private IEnumerable<(string Name, object Value)> Options =>
        from property in typeof(VsdTransformAttribute).GetProperties()
        let value = typeof(Spec).GetProperty(property.Name)?.GetValue(this)
        where value is not null
        select (property.Name, value);

    /// <summary>Reads "5" or "9a".</summary>
    public static Spec Parse(string winding) =>
        new(int.Parse(winding.TrimEnd('a'), CultureInfo.InvariantCulture), winding.EndsWith('a'));

    public Transform ToTransform() => new(new()
    {
        Phases = Phases,
        Asymmetric = Asymmetric,
        PhasesPerSet = PhasesPerSet,
        Precision = (Precision)Precision,
        Scaling = (Scaling)Scaling,
        Alignment = (Alignment)Alignment,
        ZeroSequence = (ZeroSequence)ZeroSequence,
        SetShiftDegrees = SetShiftDegrees,
        SetDegrees = SetDegrees is null ? null : new(SetDegrees),
        Harmonics = Harmonics is null ? null : new(Harmonics),
        FrameSpeeds = FrameSpeeds is null ? null : new(FrameSpeeds),
        Matrix = Matrix is null ? null : new(Matrix),
        PhaseDegrees = PhaseDegrees is null ? null : new(PhaseDegrees),
        Planes = (Planes)Planes,
    });

    public override string ToString() => Attribute;

    private static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;

    private static string Literal(object value) => value switch
    {
        Array items =>
            $"new {(items is int[]? "int" : "double")}[] {{ {string.Join(", ", items.Cast<object>().Select(Literal))} }}",
        Enum choice => $"{choice.GetType().Name}.{choice}",
        _ => Text(value).ToLowerInvariant(),
    };

    [GeneratedRegex("(?<!^)[A-Z]")]
    private static partial Regex Capital();
}
