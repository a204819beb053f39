using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Windings;

/// <summary>The generated structs. Their names are the members' names.</summary>
internal enum Shape
{
    Abc,
    AlphaBeta,
    Dq,
    Sensors,
    LineToLine,
}

/// <summary>The fields of every generated struct.</summary>
internal sealed class FieldNames
{
    private readonly Dictionary<Shape, IReadOnlyList<string>> fields = [];

    public FieldNames(Winding winding, IReadOnlyList<Row> rows, TransformOptions options)
    {
        var phases = NameRules.Given(options.PhaseNames, Shape.Abc, winding.Phases) ?? UsualPhases(winding);
        var given = NameRules.Given(options.ComponentNames, Shape.AlphaBeta, winding.Phases);
        var (alphaBeta, dq) = (Leading(winding, options, "Alpha", "Beta"), Leading(winding, options, "D", "Q"));
        var components = given ?? [.. alphaBeta, .. UsualComponents(winding, [.. rows.Skip(alphaBeta.Count)])];
        fields[Shape.Abc] = phases;
        fields[Shape.AlphaBeta] = components;
        fields[Shape.Dq] = [.. dq, .. components.Skip(dq.Count).Select(name => given is null && name == "Gamma" ? "Zero" : name)];
        if (winding.PhasesPerSet > 1)
        {
            string Name(Measurement field) => phases[field.Column] + (field.Against is { } other ? phases[other] : "");
            fields[Shape.Sensors] = Measurement.AllOf(winding, Shape.Sensors).ConvertAll(Name);
            fields[Shape.LineToLine] = Measurement.AllOf(winding, Shape.LineToLine).ConvertAll(Name);
        }

        foreach (var shape in Shapes)
        {
            NameRules.RequireDistinct(fields[shape], shape);
        }
    }

    public IEnumerable<Shape> Shapes => fields.Keys.OrderBy(shape => shape);

    /// <summary>The structs with one value fewer for each set; none if a set has only one phase.</summary>
    public IEnumerable<Shape> PartialShapes => Shapes.Where(shape => shape is Shape.Sensors or Shape.LineToLine);

    public IReadOnlyList<string> this[Shape shape] => fields[shape];

    private static List<string> UsualPhases(Winding winding)
    {
        var oneGroup = winding.Sets == 1 || winding.PhasesPerSet == 1;
        var letters = oneGroup ? winding.Phases : winding.PhasesPerSet;
        string Name(int coil)
        {
            if (letters > 26)
            {
                return "P" + (coil + 1).Text();
            }

            var letter = (char)('A' + (coil % letters));
            return letter + (oneGroup ? "" : ((coil / letters) + 1).Text());
        }

        return [.. Enumerable.Range(0, winding.Phases).Select(column => Name(winding.TerminalOf(column).Coil))];
    }

    /// <summary>The names of the fundamental's plane, or of each set's.</summary>
    private static List<string> Leading(Winding winding, TransformOptions options, string first, string second)
    {
        if (options.Planes != Planes.PerSet)
        {
            return [first, second];
        }

        return [.. Enumerable.Range(1, winding.Sets).SelectMany(set => new[] { first + set.Text(), second + set.Text() })];
    }

    /// <summary>The names of the rows after those.</summary>
    private static List<string> UsualComponents(Winding winding, List<Row> rows)
    {
        var numbered = rows.Count(row => row.Kind == RowKind.Sine && !winding.IsZeroSequence(row.Index)) > 1;
        List<string> names = [];
        int neutralRows = 0, planes = 0;
        foreach (var row in rows)
        {
            names.Add(row.Kind switch
            {
                RowKind.Given => "Row" + (row.Index + 1).Text(),
                RowKind.Set => "Z" + (row.Index + 1).Text(),
                RowKind.Axis when winding.Phases % 2 == 0 => row.Index == 0 ? "ZeroPlus" : "ZeroMinus",
                RowKind.Axis => winding is { Phases: 3, IsAsymmetric: false } ? "Gamma" : "Zero",
                _ when winding.IsZeroSequence(row.Index) => "O" + (++neutralRows).Text(),
                RowKind.Cosine => numbered ? "X" + (++planes).Text() : "X",
                _ => numbered ? "Y" + planes.Text() : "Y",
            });
        }

        return names;
    }
}
