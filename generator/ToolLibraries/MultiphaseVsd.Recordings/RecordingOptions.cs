using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings;

/// <summary>What the user has said about a recording's columns. Null stands for not said.</summary>
internal sealed record RecordingOptions
{
    public IReadOnlyList<string>? Columns { get; init; }

    public string? Time { get; init; }

    public double? Rate { get; init; }

    public TimeUnit? TimeUnit { get; init; }

    public IReadOnlyList<double>? Gains { get; init; }

    public string? Angle { get; init; }

    public AngleUnit? AngleUnit { get; init; }

    public double? AngleCounts { get; init; }

    public int? PolePairs { get; init; }

    public bool ReverseAngle { get; init; }

    public double? AngleOffsetDegrees { get; init; }

    public double? Frequency { get; init; }

    public bool GivesAngle => Angle is not null || Frequency is not null;

    /// <exception cref="InputException">A value is out of range, or two options say the same thing.</exception>
    public void Check()
    {
        var fault = this switch
        {
            { Rate: { } rate } when !(rate > 0 && double.IsFinite(rate)) =>
                "--rate must be above 0. Give the samples per second.",
            { Frequency: { } hertz } when !double.IsFinite(hertz) => "--frequency is not finite. Give the fundamental in Hz.",
            { PolePairs: < 1 } => "--pole-pairs must be at least 1. Give half the number of poles.",
            { Time: not null, Rate: not null } => "--time and --rate both give the time. Remove one of them.",
            { Angle: not null, Frequency: not null } => "--angle and --frequency both give theta. Remove one of them.",
            { Angle: null, AngleUnit: not null } => "--angle-unit describes a column. Name it with --angle.",
            { Angle: null, PolePairs: not null } =>
                "--pole-pairs turns a mechanical angle into theta. Name its column with --angle.",
            { Rate: not null, TimeUnit: not null } =>
                "--time-unit describes a column, and --rate replaces it. Remove one of them.",
            { Gains: { } gains } when !gains.All(double.IsFinite) => "--gains must be finite. Give a factor such as 20 or -1.",
            { AngleCounts: { } counts } when !(counts > 0 && double.IsFinite(counts)) =>
                "--angle-counts must be above 0. Give the counts in one turn.",
            { Angle: null, AngleCounts: not null } => "--angle-counts describes a column. Name it with --angle.",
            { AngleCounts: not null, AngleUnit: not null } =>
                "--angle-counts and --angle-unit both give the angle's unit. Remove one of them.",
            { AngleOffsetDegrees: { } offset } when !double.IsFinite(offset) =>
                "--angle-offset-degrees is not finite. Give it in electrical degrees.",
            { GivesAngle: false, ReverseAngle: true } => "--reverse-angle needs theta. Give --angle or --frequency.",
            { GivesAngle: false, AngleOffsetDegrees: not null } =>
                "--angle-offset-degrees needs theta. Give --angle or --frequency.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }
}
