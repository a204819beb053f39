using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Windings;

/// <summary>A transform in words, for the comments of every output language and for the command.</summary>
/// <param name="transform">The transform.</param>
/// <param name="neutrals">Null if they have not been stated.</param>
internal sealed class Explanation(Transform transform, Neutrals? neutrals = null)
{
    private readonly Winding winding = transform.Winding;
    private readonly HarmonicMap map = new(transform.Winding);
    private readonly Dictionary<Row, string> landings = [];
    private readonly Dictionary<Shape, List<Measurement>> measurements = [];

    /// <summary>The winding, the scaling and the rotation, in a few sentences each.</summary>
    public IEnumerable<string> Convention(string angleUnit = "in radians") =>
        [$"{Layout} {neutrals?.Description}".TrimEnd(), Scaling, $"{Rotation} Theta is electrical, {angleUnit}."];

    /// <summary>What <c>Sensors</c> and <c>LineToLine</c> assume, and whether the stated neutrals bear it out.</summary>
    public string NeutralWarning => neutrals is { IsolateEachSet: false }
        ? "This assumes an isolated neutral for each set, which this machine does not have. A set need not sum to zero, least of "
            + "all with a phase open, and the result is then wrong. Measure every phase instead."
        : "This assumes an isolated neutral for each set. Where neutrals are joined or returned, a set need not sum to zero, and "
            + "the result is then wrong.";

    private string Layout
    {
        get
        {
            if (transform.IsGiven)
            {
                return $"A given matrix for {winding.Phases.Text()} phases.";
            }

            var kind = $"{(winding.IsAsymmetric ? "An asymmetric" : "A symmetric")} winding of {winding.Phases.Text()} phases";
            var places = transform.Options.SetDegrees is { } degrees
                ? $"start at {Prose.List(degrees.Select(angle => NumberText.Brief(angle % 360)), "and")} degrees"
                : $"lie {NumberText.Brief(transform.Options.SetShiftDegrees % 360 ?? winding.DegreesOfSet(1))} degrees apart";
            var sets = $"in {winding.Sets.Text()} sets of {winding.PhasesPerSet.Text()} that {places}";
            return winding.Sets == 1 ? $"{kind}, in one set." : $"{kind}, {sets}.";
        }
    }

    private string Scaling => (transform.IsGiven, transform.Options.Scaling) switch
    {
        (true, Windings.Scaling.Power) => "Power scaling: the given rows are multiplied by sqrt(2/n).",
        (true, Windings.Scaling.None) => "No scaling: the given rows are used as they are.",
        (true, _) => "Amplitude scaling: the given rows are multiplied by 2/n.",
        (_, Windings.Scaling.Power) => "Power scaling: the matrix is orthonormal.",
        _ => "Amplitude scaling: a balanced set of amplitude 1 gives an alpha-beta vector of length 1.",
    };

    private string Rotation
    {
        get
        {
            var axis = transform.Frame.Alignment == Alignment.DAxis ? "d" : "q";
            var reference = transform.Options is { PhaseDegrees: null, SetDegrees: null } ? "on the first phase" : "at 0 degrees";
            return $"The {axis} axis lies {reference} at theta = 0. A plane (x, y) that turns by rho gives "
                + "d = x cos rho + y sin rho and q = y cos rho - x sin rho.";
        }
    }

    /// <summary>What the matrices do not show: where the phases lie, and how each plane turns.</summary>
    public IEnumerable<string> AnglesAndFrames()
    {
        if (!transform.IsGiven)
        {
            var phases = transform.Names[Shape.Abc]
                .Select((name, column) => $"{name} {NumberText.Brief(winding.Degrees(column))}");
            yield return $"The phases' angles in degrees: {string.Join(", ", phases)}.";
        }

        var (still, turned) = (transform.Names[Shape.AlphaBeta], transform.Names[Shape.Dq]);
        foreach (var (row, _) in transform.Frame.Turning)
        {
            yield return $"({turned[row]}, {turned[row + 1]}) of Dq is ({still[row]}, {still[row + 1]}) at rho = {Angle(row)}.";
        }
    }

    public string Summary(Shape shape) => shape switch
    {
        Shape.Abc => "One value for each phase.",
        Shape.AlphaBeta => "The components in the stationary frame.",
        Shape.Dq => "The components in the rotating frame.",
        Shape.Sensors => "The phases less the last of each set, which is taken as minus the sum of the others. " + NeutralWarning,
        _ => "The differences between neighbouring phases of each set, which is taken to sum to zero. " + NeutralWarning,
    };

    public string Field(Shape shape, int index) => shape switch
    {
        Shape.Abc => Phase(index),
        Shape.AlphaBeta => Component(index),
        Shape.Dq when transform.Frame.SpeedOf(index) == 0 => $"{Component(index)} It is not turned.",
        Shape.Dq => $"{Component(index)} Seen from a frame at rho = {Angle(index)}.",
        _ => Measured(shape, index),
    };

    /// <summary>The angle by which a row's plane turns.</summary>
    public string Angle(int row)
    {
        var speed = transform.Frame.SpeedOf(row);
        var factor = speed switch { 1 => "", -1 => "-", _ => speed.Text() + " " };
        if (transform.Frame.Alignment == Alignment.DAxis)
        {
            return factor + "theta";
        }

        return speed == 1 ? "theta - pi/2" : factor + "(theta - pi/2)";
    }

    /// <summary>A plane or an axis by its harmonic, and by the sets that it measures unless that is all alike.</summary>
    public string Harmonic(Row row)
    {
        var (harmonic, number, last) = ($"h = {row.Index.Text()}", row.Mix.Number, winding.Sets);
        return row.Mix.Planes switch
        {
            Planes.Harmonic => harmonic,
            Planes.PerSet => $"{harmonic} of set {(number + 1).Text()}",
            _ when number == 0 => $"{harmonic} of the mean of all sets",
            _ when number + 1 == last => $"{harmonic} of set {number.Text()} less set {last.Text()}",
            _ => $"{harmonic} of set {number.Text()} less the mean of sets {(number + 1).Text()} to {last.Text()}",
        };
    }

    /// <summary>The first few orders that reach a row in one sense; empty if there are none.</summary>
    public string Orders(Row row, Sense sense) => Orders([.. map.Landings(row)], sense);

    private static string Orders(List<Landing> all, Sense sense)
    {
        var first = all.Where(landing => landing.Sense == sense).Take(5);
        var orders = string.Join(", ", first.Select(landing => landing.Order.Text() + (landing.InPart ? " (in part)" : "")));
        return orders == "" ? "" : orders + ", ...";
    }

    private string Phase(int column)
    {
        var name = transform.Names[Shape.Abc][column];
        if (transform.IsGiven)
        {
            return $"Phase {name}, column {(column + 1).Text()} of the matrix.";
        }

        var reversed = winding.TerminalOf(column).Reversed ? ", connected in reverse" : "";
        return $"Phase {name}, at {NumberText.Brief(winding.Degrees(column))} degrees{reversed}.";
    }

    private string Measured(Shape shape, int index)
    {
        if (!measurements.TryGetValue(shape, out var all))
        {
            all = measurements[shape] = Measurement.AllOf(winding, shape);
        }

        var (names, (column, against)) = (transform.Names[Shape.Abc], all[index]);
        return against is { } other ? $"Phase {names[column]} minus phase {names[other]}." : Phase(column);
    }

    private string Component(int index)
    {
        var row = transform.Rows[index];
        return row.Kind switch
        {
            RowKind.Given => $"Row {(index + 1).Text()} of the matrix.",
            RowKind.Set => $"The zero sequence of set {(row.Index + 1).Text()}. {Landings(row)}",
            RowKind.Axis => $"The single axis {Harmonic(row)}. {Landings(row)}",
            RowKind.Cosine => $"The first axis of the plane {Harmonic(row)}. {Landings(row)}",
            _ => $"The second axis of the plane {Harmonic(row)}. {Landings(transform.Rows[index - 1])}",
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
