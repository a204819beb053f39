namespace MultiphaseVsd.Core.Windings;

/// <summary>A conversion from one generated struct to another.</summary>
internal sealed record Conversion(Shape Source, Shape Target)
{
    public static IReadOnlyList<Conversion> All { get; } =
    [
        new(Shape.Abc, Shape.AlphaBeta), new(Shape.AlphaBeta, Shape.Abc),
        new(Shape.Abc, Shape.Dq), new(Shape.Dq, Shape.Abc),
        new(Shape.AlphaBeta, Shape.Dq), new(Shape.Dq, Shape.AlphaBeta),
    ];

    public bool Rotates => Source == Shape.Dq || Target == Shape.Dq;

    public bool IsRotationAlone => Source is Shape.AlphaBeta or Shape.Dq && Target != Shape.Abc;

    /// <summary>Whether the source has one value fewer for each set.</summary>
    public bool IsFromPartial => Source is Shape.Sensors or Shape.LineToLine;

    public string Summary => (Source, Target) switch
    {
        (Shape.Abc, Shape.AlphaBeta) => "Decomposes phase values into the stationary planes (Clarke)",
        (Shape.AlphaBeta, Shape.Abc) => "Composes phase values from the stationary planes (inverse Clarke)",
        (Shape.Abc, Shape.Dq) => "Decomposes phase values and turns them into the rotating frame (Clarke and Park)",
        (Shape.Dq, Shape.Abc) => "Composes phase values from the rotating frame (inverse Park and Clarke)",
        (Shape.AlphaBeta, Shape.Dq) => "Turns stationary components into the rotating frame (Park)",
        (Shape.Dq, Shape.AlphaBeta) => "Turns rotating components back to the stationary frame (inverse Park)",
        (_, Shape.Abc) => "Completes the measurements to all phases",
        (_, Shape.AlphaBeta) => "Decomposes the measurements into the stationary planes",
        _ => "Decomposes the measurements and turns them into the rotating frame",
    };

    /// <summary>The conversions from <c>Sensors</c> and <c>LineToLine</c>.</summary>
    public static IEnumerable<Conversion> FromPartial(Transform transform) =>
        transform.Names.PartialShapes.SelectMany(
            source => new[] { Shape.Abc, Shape.AlphaBeta, Shape.Dq }.Select(target => new Conversion(source, target)));
}
