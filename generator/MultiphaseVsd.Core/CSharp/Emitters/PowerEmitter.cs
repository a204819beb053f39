using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The instantaneous power from components.</summary>
internal sealed class PowerEmitter(EmitterContext context, KernelClass kernels)
{
    private readonly CSharpWriter w = context.Writer;
    private readonly Transform transform = context.Transform;

    /// <summary>Declares the overloads, and returns the one that every winding has.</summary>
    public Method Write(MemberList members)
    {
        // A given matrix need not weigh a plane's axes alike, and then the power depends on an angle that Dq does not hold.
        if (transform.IsGiven)
        {
            return Declare(members, Shape.AlphaBeta, WriteThroughPhases);
        }

        var stationary = Declare(members, Shape.AlphaBeta, () => WriteWeighted(Shape.AlphaBeta));
        Declare(members, Shape.Dq, () => WriteWeighted(Shape.Dq));
        return stationary;
    }

    private Method Declare(MemberList members, Shape shape, Action body)
    {
        var method = new Method(w.Number, "Power", Parameter.In(shape, "voltage"), Parameter.In(shape, "current"))
        {
            Summary = "The instantaneous power: the sum of voltage times current, whatever the scaling.",
        };
        KernelClass.Forward(members, method);
        kernels.Add(method, body);
        return method;
    }

    private void WriteThroughPhases()
    {
        w.Line("Abc v = ToAbc(in voltage), i = ToAbc(in current);");
        WriteSum("power", "v", "i", context.Fields(Shape.Abc));
        w.Line("return power;");
    }

    /// <summary>The inverse's columns are orthogonal, so each product counts with its column's squared length.</summary>
    private void WriteWeighted(Shape shape)
    {
        var (scope, fields) = (context.NewScope(), context.Fields(shape));
        List<string> parts = [];
        foreach (var rows in Enumerable.Range(0, fields.Count).GroupBy(Weight))
        {
            var sum = scope.Next("sum");
            WriteSum(sum, "voltage", "current", [.. rows.Select(row => fields[row])]);
            parts.Add(rows.Key == 1 ? sum : $"{w.Literal(rows.Key)} * {sum}");
        }

        w.Line($"return {string.Join(" + ", parts)};");
    }

    private double Weight(int row) =>
        transform.Options.Scaling == Scaling.Power ? 1 : transform.Rows[row].Norm(transform.Winding);

    private void WriteSum(string name, string left, string right, List<string> fields)
    {
        var products = fields.ConvertAll(field => $"{left}.{field} * {right}.{field}");
        w.Line($"{w.Number} {name} = {products[0]};");
        w.Lines(products.Skip(1).Select(product => $"{name} += {product};"));
    }
}
