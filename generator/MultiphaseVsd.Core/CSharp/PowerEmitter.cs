using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>The instantaneous power from components.</summary>
internal sealed class PowerEmitter(Emission emission) : IEmitter
{
    private readonly CSharpWriter w = emission.Writer;
    private readonly Transform transform = emission.Transform;

    /// <summary>
    /// A given matrix need not weigh a plane's axes alike, and then the power depends on an angle that Dq does not hold.
    /// </summary>
    public static IEnumerable<Shape> Shapes(Transform transform) =>
        transform.IsGiven ? [Shape.AlphaBeta] : [Shape.AlphaBeta, Shape.Dq];

    public void WritePublic()
    {
        foreach (var shape in Shapes(transform))
        {
            w.Summary("The instantaneous power: the sum over the phases of voltage times current, whatever the scaling.");
            using (w.Block($"public static {w.Number} Power(in {shape} voltage, in {shape} current)"))
            {
                if (transform.IsGiven)
                {
                    w.Line("Abc v = ToAbc(in voltage), i = ToAbc(in current);");
                    WriteSum("power", "v", "i", emission.Fields(Shape.Abc));
                    w.Line("return power;");
                }
                else
                {
                    WriteWeighted(emission.Fields(shape));
                }
            }
        }
    }

    public void WritePrivate()
    {
    }

    /// <summary>The inverse's columns are orthogonal, so each product counts with its column's squared length.</summary>
    private void WriteWeighted(List<string> fields)
    {
        var scope = emission.NewScope();
        List<string> parts = [];
        var power = transform.Options.Scaling == Scaling.Power;
        foreach (var rows in Enumerable.Range(0, fields.Count)
            .GroupBy(row => power ? 1 : transform.Rows[row].Norm(transform.Winding)))
        {
            var sum = scope.Next("sum");
            WriteSum(sum, "voltage", "current", [.. rows.Select(row => fields[row])]);
            parts.Add(rows.Key == 1 ? sum : $"{w.Literal(rows.Key)} * {sum}");
        }

        w.Line($"return {string.Join(" + ", parts)};");
    }

    private void WriteSum(string name, string left, string right, List<string> fields) =>
        w.Lines(fields.Select(
            (field, index) => $"{(index == 0 ? $"{w.Number} {name} =" : $"{name} +=")} {left}.{field} * {right}.{field};"));
}
