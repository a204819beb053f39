namespace MultiphaseVsd.MatrixFiles.Code;

/// <summary>
/// Reads a transform as firmware writes it, with an equation for each component. The names that have no value are the phases.
/// Setting each to 1 in turn gives the columns, and two more probes show whether the equations are linear.
/// </summary>
internal sealed partial class LinearEquations(Language language, List<(Statement Source, string Name, Expression Value)> steps)
{
    private readonly List<string> phases = [];
    private readonly HashSet<string> used = [];

    /// <summary>Whether the text assigns formulas of names, and has no matrix.</summary>
    public static bool AreIn(string text) =>
        Languages.WithoutRemarks(text) is var code && Equation().Count(code) > 1
            && !Literal().IsMatch(Element().Replace(code, ""));

    public static NamedMatrix Read(string text)
    {
        // An entry of an array is a name of its own, and so is a member behind a pointer.
        var language = Languages.OfEquations(text);
        var code = Element().Replace(text.Replace("->", "."), entry =>
            Builtins.Function(entry.Groups["name"].Value) is null ? entry.Result("${name}_${index}") : entry.Value);
        List<(Statement, string Name, Expression)> steps = [];
        foreach (var statement in Script.Statements(code, language).Where(each => !Keywords.TryObey(each, new(language))))
        {
            if (statement.Mark is { Text: not ":" } && new Declaration(statement.Target).Name is var name)
            {
                steps.Add((statement, name, Grammar.Parse(statement.Formula(name), language)));
            }
            else if (statement.Tokens is not [{ Text: "return" }, ..] and var words
                && words.Any(word => steps.Exists(step => step.Name == word.Text)))
            {
                throw statement.NotUnderstood();
            }
        }

        return new LinearEquations(language, steps).Solve();
    }

    [GeneratedRegex(@"=[^=;\n]*\p{L}", RegexOptions.NonBacktracking)]
    private static partial Regex Equation();

    [GeneratedRegex(@"=([^;\n]*|\s*)[\[{]|\\begin|\b(eye|ones|zeros|diag|cat|vertcat)\(", RegexOptions.NonBacktracking)]
    private static partial Regex Literal();

    [GeneratedRegex(@"\b(?<name>\p{L}\w*)(\[(?<index>[0-9]+)\]|\((?<index>[0-9]+)\))")]
    private static partial Regex Element();

    private NamedMatrix Solve()
    {
        var atZero = Evaluate(_ => 0);
        var columns = phases.Select((_, column) => Evaluate(phase => phase == column ? 1 : 0)).ToList();
        double Entry(string name, int column) => columns[column][name];
        foreach (var sign in (int[])[1, -1])
        {
            double Probe(int phase) => sign * (2 + Math.Sin(phase + 1));
            foreach (var (name, value) in Evaluate(Probe).Where(each => columns.Exists(column => column[each.Key] != each.Value)))
            {
                var terms = phases.Select((_, phase) => Entry(name, phase) * Probe(phase)).ToList();
                if (!(Math.Abs(value - terms.Sum()) <= 1e-9 * terms.Sum(Math.Abs)))
                {
                    var cause =
                        $"{Prose.Quote(name)} is not linear in the names that have no value, {Prose.List(phases, "and")}.";
                    var line = steps.FindLast(step => step.Name == name).Source.Line;
                    throw Refusal.At(line, $"{cause} Give each constant a value, and keep only the equations from the phases.");
                }
            }
        }

        // What a later equation uses is only a step on the way, except α and β.
        var rows = atZero.Keys.Where(name => !used.Contains(name) || Names.IsAlphaOrBeta(name))
            .Where(name => columns.Exists(column => column[name] != atZero[name])).ToList();
        var matrix = Value.Tabulate(rows.Count, phases.Count, (row, column) => Entry(rows[row], column));
        return new("", steps[0].Source.Line, matrix) { Phases = phases };
    }

    /// <summary>The last value of every variable, for these values of the phases.</summary>
    private Dictionary<string, double> Evaluate(Func<int, double> phase)
    {
        Dictionary<string, double> values = [];
        Value Unknown(string name)
        {
            if (!phases.Contains(name))
            {
                phases.Add(phases.Count < Winding.MostPhases ? name : throw Limits.TooLong());
            }

            return Value.Of(phase(phases.IndexOf(name)));
        }

        Value? Known(string name)
        {
            used.Add(name);
            return values.TryGetValue(name, out var value) ? Value.Of(value) : null;
        }

        var evaluator = new Evaluator(language, Known, Unknown);
        foreach (var (_, target, formula) in steps)
        {
            values[target] = evaluator.Evaluate(formula)[0];
            used.Remove(target);
        }

        return values;
    }
}
