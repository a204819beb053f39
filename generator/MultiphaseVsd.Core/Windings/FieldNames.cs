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
        var components = given ?? UsualComponents(winding, rows);
        fields[Shape.Abc] = phases;
        fields[Shape.AlphaBeta] = components;
        fields[Shape.Dq] = ["D", "Q", .. components.Skip(2).Select(name => given is null && name == "Gamma" ? "Zero" : name)];
        if (winding.PhasesPerSet > 1)
        {
            var measured = Enumerable.Range(0, winding.Phases).Where(column => (column + 1) % winding.PhasesPerSet != 0).ToList();
            fields[Shape.Sensors] = [.. measured.Select(column => phases[column])];
            fields[Shape.LineToLine] = [.. measured.Select(column => phases[column] + phases[column + 1])];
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
        return
        [
            .. Enumerable.Range(0, winding.Phases).Select(column => letters > 26
                ? "P" + (column + 1).Text()
                : (char)('A' + (column % letters)) + (oneGroup ? "" : ((column / letters) + 1).Text())),
        ];
    }

    private static List<string> UsualComponents(Winding winding, IReadOnlyList<Row> rows)
    {
        var numbered = rows.Skip(2).Count(row => row.Kind == RowKind.Sine && !winding.IsZeroSequence(row.Index)) > 1;
        List<string> names = ["Alpha", "Beta"];
        int neutralRows = 0, planes = 0;
        foreach (var row in rows.Skip(2))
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
