namespace MultiphaseVsd.Core.Windings;

/// <summary>How the planes of <c>Dq</c> follow θ.</summary>
internal sealed class RotatingFrame
{
    public const int Fastest = 99;

    public RotatingFrame(TransformOptions options, int planes, int sets)
    {
        var fundamentals = options.Planes == Planes.Harmonic ? 1 : sets;
        Speeds = options.FrameSpeeds ?? new(Enumerable.Repeat(1, fundamentals));
        Alignment = options.Alignment;
        if (Speeds.Count == 0 || Speeds.Count > planes)
        {
            throw OptionProblems.FrameSpeedCount(Speeds.Count, planes);
        }

        if (Speeds.FirstOrDefault(speed => speed is < -Fastest or > Fastest) is var wrong and not 0)
        {
            throw OptionProblems.FrameSpeedOutOfRange(wrong);
        }
    }

    public IReadOnlyList<int> Speeds { get; }

    public Alignment Alignment { get; }

    /// <summary>The planes that do not stand still, each by its first row.</summary>
    public IEnumerable<(int Row, int Speed)> Turning =>
        Speeds.Select((speed, plane) => (2 * plane, speed)).Where(plane => plane.speed != 0);

    public int SpeedOf(int row) => row / 2 < Speeds.Count ? Speeds[row / 2] : 0;
}
