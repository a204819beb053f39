using System.CommandLine;
using MultiphaseVsd.Backends;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.MatrixFiles;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The number types that a verb can generate.</summary>
internal enum Precisions
{
    Floating,
    FloatingOrFixed,
    AlwaysDouble,
    ByBits,
}

/// <summary>The properties of <c>[VsdTransform]</c> as options. The core checks their meaning.</summary>
/// <param name="precisions">What <c>--precision</c> takes.</param>
internal sealed class WindingOptions(Precisions precisions = Precisions.Floating)
{
    private readonly Option<string> phases = Text("--phases", "N", "The number of phases, from 3 (2 if asymmetric) to 256.");
    private readonly Option<bool> asymmetric =
        new("--asymmetric") { Description = "The sets lie 180/N degrees apart, not 360/N." };
    private readonly Option<string> phasesPerSet = Text("--phases-per-set", "K", "The number of phases that share a neutral.");
    private readonly Option<string> precision = precisions switch
    {
        Precisions.FloatingOrFixed =>
            Choice<NumberFormat>("--precision", "The number type of generated code; q15 and q31 are fixed point, in C."),
        Precisions.AlwaysDouble => Text("--precision", "double", "This language always computes in double."),
        Precisions.ByBits => new("--precision") { Hidden = true },
        _ => Choice<Precision>("--precision", "The number type of generated code."),
    };

    private readonly Option<string> scaling =
        Choice<Scaling>("--scaling", "What the transform keeps; none for a --matrix that has its factor.");
    private readonly Option<string> alignment = Choice<Alignment>("--alignment", "The axis at 0 degrees when theta = 0.");
    private readonly Option<string> zeroSequence =
        Choice<ZeroSequence>("--zero-sequence", "Rockhill's form, or Zoric's with an axis for each neutral.");
    private readonly Option<string> setShift =
        Text("--set-shift-degrees", "DEGREES", "The angle between asymmetric sets. [default: 180/N]");
    private readonly Option<string> harmonics = Text("--harmonics", "LIST", "The planes to put first, such as 1,3.");
    private readonly Option<string> frameSpeeds =
        Text("--frame-speeds", "LIST", "Each plane's multiple of theta, such as 1,-1. [default: 1]");
    private readonly Option<string> matrix =
        Text("--matrix", "FILE", "Your own square matrix, as text. Its size gives N.");
    private readonly Option<string> phaseDegrees =
        Text("--phase-degrees", "LIST", "The angle of each of your channels, in your order, such as 0,240,120.");
    private readonly Option<string> planes = Choice<Planes>(
        "--planes", "Planes by harmonic, by set, or the sets' mean and differences.");
    private readonly Option<string> phaseNames = Text("--phase-names", "LIST", "The phases' names, such as U,V,W.");
    private readonly Option<string> componentNames = Text("--component-names", "LIST", "The stationary components' names.");

    public IEnumerable<Option> All =>
    [
        phases, asymmetric, phasesPerSet, precision, scaling, alignment, zeroSequence, setShift, harmonics, frameSpeeds, matrix,
        phaseDegrees, planes, phaseNames, componentNames,
    ];

    public string? MatrixPath(ParseResult parsed) => parsed.GetValue(matrix);

    public NumberFormat Format(ParseResult parsed) => parsed.Choice<NumberFormat>(precision);

    public TransformOptions Read(ParseResult parsed)
    {
        var rows = MatrixPath(parsed) is { } path
            ? MatrixFile.Read(path, $"--matrix {path}", bytes => MatrixFile.Parse(bytes, parsed.Choice<Scaling>(scaling)))
            : null;
        var count = parsed.Whole(phases);
        if (rows is not null && count is not null && count != rows.Length)
        {
            throw new InputException(
                $"--phases: it is {count}, but the matrix has {rows.Length} rows. Leave --phases out; the file's size gives it.");
        }

        return new()
        {
            Phases = count ?? rows?.Length,
            Asymmetric = parsed.GetValue(asymmetric),
            PhasesPerSet = parsed.Whole(phasesPerSet),
            Precision = ReadPrecision(parsed),
            Scaling = parsed.Choice<Scaling>(scaling),
            Alignment = parsed.Choice<Alignment>(alignment),
            ZeroSequence = parsed.Choice<ZeroSequence>(zeroSequence),
            SetShiftDegrees = parsed.Number(setShift),
            Harmonics = parsed.Wholes(harmonics),
            FrameSpeeds = parsed.Wholes(frameSpeeds),
            Matrix = rows is null ? null : new(rows.SelectMany(row => row)),
            PhaseDegrees = parsed.Numbers(phaseDegrees),
            Planes = parsed.Choice<Planes>(planes),
            PhaseNames = parsed.Words(phaseNames),
            ComponentNames = parsed.Words(componentNames),
        };
    }

    private Precision ReadPrecision(ParseResult parsed) => precisions switch
    {
        Precisions.Floating => parsed.Choice<Precision>(precision),

        // Fixed point has limits of its own on a matrix, so the core applies only its widest.
        Precisions.FloatingOrFixed => Format(parsed) == NumberFormat.Single ? Precision.Single : Precision.Double,
        Precisions.ByBits when parsed.GetValue(precision) is not null =>
            throw new InputException("--precision: a core computes in integers. Give their width with --bits."),
        _ when parsed.ChoiceIfGiven<NumberFormat>(precision) is null or NumberFormat.Double => Precision.Double,
        _ => throw new InputException("--precision: this language always computes in double. Leave the option out."),
    };
}
