using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Windings;

/// <summary>A transform in words, for the comments of every output language and for the command.</summary>
internal sealed class Explanation(Transform transform)
{
    public const string NeutralWarning =
        "This assumes an isolated neutral for each set: whatever flows through a neutral is not seen.";

    private readonly Winding winding = transform.Winding;
    private readonly HarmonicMap map = new(transform.Winding);
    private readonly Dictionary<Row, string> landings = [];

    /// <summary>The winding, the scaling and the rotation, in a few sentences each.</summary>
    public IEnumerable<string> Convention => [Layout, Scaling, Rotation];

    private string Layout => transform.IsGiven
        ? $"A given matrix for {winding.Phases.Text()} phases."
        : $"{(winding.IsAsymmetric ? "An asymmetric" : "A symmetric")} winding of {winding.Phases.Text()} phases"
            + (winding.Sets == 1
            ? "."
            : $", in {winding.Sets.Text()} sets of {winding.PhasesPerSet.Text()} " +
              $"that lie {NumberText.Brief(winding.SetShiftDegrees % 360)} degrees apart.");

    private string Scaling => (transform.IsGiven, transform.Options.Scaling) switch
    {
        (true, Windings.Scaling.Power) => "Power scaling: the given rows are multiplied by sqrt(2/n).",
        (true, Windings.Scaling.None) => "No scaling: the given rows are used as they are.",
        (true, _) => "Amplitude scaling: the given rows are multiplied by 2/n.",
        (_, Windings.Scaling.Power) => "Power scaling: the matrix is orthonormal.",
        _ => "Amplitude scaling: a balanced set of amplitude 1 gives an alpha-beta vector of length 1.",
    };

    private string Rotation =>
        $"The {(transform.Frame.Alignment == Alignment.DAxis ? "d" : "q")} axis lies on the first phase at theta = 0. " +
        "A plane (x, y) that turns by rho gives d = x cos rho + y sin rho and q = y cos rho - x sin rho. Theta is electrical, in radians.";

    public static string Summary(Shape shape) => shape switch
    {
        Shape.Abc => "One value for each phase.",
        Shape.AlphaBeta => "The components in the stationary frame.",
        Shape.Dq => "The components in the rotating frame.",
        Shape.Sensors => "The phases less the last of each set, which is taken as minus the sum of the others. " + NeutralWarning,
        _ => "The differences between neighbouring phases of each set, which is taken to sum to zero. " + NeutralWarning,
    };

    public string Field(Shape shape, int index)
    {
        var column = shape is Shape.Sensors or Shape.LineToLine ? index + (index / (winding.PhasesPerSet - 1)) : index;
        var phases = transform.Names[Shape.Abc];
        return shape switch
        {
            Shape.AlphaBeta => Component(index),
            Shape.Dq when transform.Frame.SpeedOf(index) == 0 => $"{Component(index)} It is not turned.",
            Shape.Dq => $"{Component(index)} Seen from a frame at rho = {Angle(index)}.",
            Shape.LineToLine => $"Phase {phases[column]} minus phase {phases[column + 1]}.",
            _ when transform.IsGiven => $"Phase {phases[column]}, column {(column + 1).Text()} of the matrix.",
            _ => $"Phase {phases[column]}, at {NumberText.Brief(winding.Degrees(column))} degrees.",
        };
    }

    /// <summary>The angle by which a row's plane turns.</summary>
    public string Angle(int row)
    {
        var speed = transform.Frame.SpeedOf(row);
        var factor = speed switch { 1 => "", -1 => "-", _ => speed.Text() + " " };
        return factor + (transform.Frame.Alignment == Alignment.DAxis ? "theta" : speed == 1 ? "theta - pi/2" : "(theta - pi/2)");
    }

    /// <summary>The first few orders that reach a row in one sense; empty if there are none.</summary>
    public string Orders(Row row, Sense sense) => Orders([.. map.Landings(row)], sense);

    private static string Orders(List<Landing> all, Sense sense)
    {
        var found = all.Where(landing => landing.Sense == sense).ToList();
        return string.Join(", ", found.Take(5).Select(landing => landing.Order.Text() + (landing.InPart ? " (in part)" : "")))
            + (found.Count > 0 ? ", ..." : "");
    }

    private string Component(int index)
    {
        var row = transform.Rows[index];
        return row.Kind switch
        {
            RowKind.Given => $"Row {(index + 1).Text()} of the matrix.",
            RowKind.Set => $"The zero sequence of set {(row.Index + 1).Text()}. {Landings(row)}",
            RowKind.Axis => $"The single axis h = {row.Index.Text()}. {Landings(row)}",
            RowKind.Cosine => $"The first axis of the plane h = {row.Index.Text()}. {Landings(row)}",
            _ => $"The second axis of the plane h = {row.Index.Text()}. {Landings(transform.Rows[index - 1])}",
        };
    }

    private string Landings(Row row)
    {
        if (!landings.TryGetValue(row, out var text))
        {
            var all = map.Landings(row).ToList();
            var senses = all.Select(landing => landing.Sense).Distinct().OrderBy(sense => sense)
                .Select(sense =>
                    Orders(all, sense) + (sense == Sense.Pulsating ? "" : $" turning {sense.ToString().ToLowerInvariant()}"));
            var kind = winding.IsAsymmetric ? "Odd harmonics" : "Harmonics";
            var sentence = $"{kind} that land here: {(all.Count == 0 ? "none" : string.Join("; ", senses))}";
            landings[row] = text = sentence.EndsWith(".", StringComparison.Ordinal) ? sentence : sentence + ".";
        }

        return text;
    }
}
