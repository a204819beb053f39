using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Identification;
using MultiphaseVsd.Tool.Reports;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The usual slips in a matrix that was copied from a paper or from firmware. It is still taken as it is.</summary>
internal static class MatrixWarnings
{
    /// <param name="rows">Before <paramref name="scaling"/> is applied.</param>
    /// <param name="scaling">What was asked for.</param>
    public static IEnumerable<string> For(double[][] rows, Scaling scaling)
    {
        // Rows that no option gives need not hide what is wrong with α and β.
        var whole = new Identifier(rows).Answer;
        var answer = whole ?? Exactly(new Identifier(rows[..2]).Answer)
            ?? Exactly(new Identifier(Array.ConvertAll(rows, row => row[..2])).Answer);
        if (answer is null)
        {
            yield break;
        }

        if (answer.IsInverse)
        {
            var kind = answer.Transposed is null ? "the inverse, which gives phases from components, or like " : "";
            yield return $"this looks like {kind}the transpose. Give the matrix whose first rows are alpha and beta.";
        }
        else if (answer.IsOfSensors)
        {
            yield return "this looks like a matrix from fewer sensors than phases. 'vsd identify' gives the options for it.";
        }
        else if (answer.OtherFirstPlane is not null)
        {
            yield return $"its first rows look like the plane {answer.Components[0].Name}-{answer.Components[1].Name}. That " +
                "one is turned into d and q, and its fields are called Alpha and Beta. This is right if it makes the torque, " +
                "as in a bearingless motor; otherwise put the rows of alpha and beta first.";
        }
        else if (answer.Components.Take(2).Any(component => component.Index > 1))
        {
            yield return $"its first rows look like {answer.Components[0].Name} and {answer.Components[1].Name}, " +
                "but are taken as alpha and beta, and turned into d and q. Put the rows of alpha and beta first.";
        }

        if (!answer.IsInverse && scaling != Scaling.None && answer.Alpha is { } alpha
            && (alpha.HasFactor(1) || alpha.HasFactor(-1)))
        {
            yield return $"it has the factor of {Casing.Kebab(answer.Options.Scaling.ToString())} scaling already, " +
                "and is now scaled twice. Use --scaling none to take it as written.";
        }

        foreach (var entry in answer.Wrong)
        {
            yield return $"{IdentifiedText.Describe(entry)}. Check it against its source.";
        }
    }

    /// <summary>Two lines alone are too little to go by, unless all their entries agree.</summary>
    private static Answer? Exactly(Answer? answer) => answer is { Wrong.Count: 0 } ? answer : null;
}
