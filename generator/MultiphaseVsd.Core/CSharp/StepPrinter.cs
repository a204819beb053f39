using MultiphaseVsd.Core.Kernels;
using static MultiphaseVsd.Core.CSharp.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>
/// Prints the steps of a program with one operation a statement, and all of a step in one variable. Nested calls would cost
/// the JIT a local each.
/// </summary>
/// <param name="w">Supplies the literals.</param>
/// <param name="inLanes">Whether values are vectors, and not plain numbers.</param>
internal sealed class StepPrinter(CSharpWriter w, bool inLanes)
{
    public static string ScalarMultiplyAdd(string left, string right, string addend) => $"{Runtime}Scalar.MultiplyAdd({left}, {right}, {addend})";

    public IEnumerable<string> Print(Term[] step, string name, IReadOnlyList<string> values)
    {
        var declaration = inLanes ? "TVector " : w.Number + " ";
        var sum = values[step[0].Value];
        if (!step[0].IsPlain)
        {
            var factor = w.Literal(step[0].Coefficient);
            yield return $"{declaration}{name} = {(inLanes ? $"lanes.Scale({factor}, {sum})" : $"{factor} * {sum}")};";
            (declaration, sum) = ("", name);
        }

        foreach (var term in step.Skip(1))
        {
            yield return $"{declaration}{name} = {Accumulate(sum, term, values[term.Value])};";
            (declaration, sum) = ("", name);
        }

        if (declaration != "")
        {
            yield return $"{declaration}{name} = {sum};";
        }
    }

    private string Accumulate(string sum, Term term, string value) => term switch
    {
        { IsPlain: true } => inLanes ? $"lanes.Add({sum}, {value})" : $"{sum} + {value}",
        { IsNegated: true } => inLanes ? $"lanes.Subtract({sum}, {value})" : $"{sum} - {value}",
        _ when inLanes => $"lanes.ScaleAdd({w.Literal(term.Coefficient)}, {value}, {sum})",
        _ => ScalarMultiplyAdd(w.Literal(term.Coefficient), value, sum),
    };
}
