namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>Expressions that join operands two by two, so that the result waits for as few steps as can be.</summary>
internal static class Pairwise
{
    public static string Tree(List<string> operands, Func<string, string, string> join)
    {
        var half = (operands.Count + 1) / 2;
        return operands.Count == 1
            ? operands[0]
            : join(Tree([.. operands.Take(half)], join), Tree([.. operands.Skip(half)], join));
    }

    /// <summary>The sum of some variables. C# adds from the left, so only a sum on the right needs brackets.</summary>
    public static string Sum(List<string> names) =>
        Tree(names, (left, right) => names.Contains(right) ? $"{left} + {right}" : $"{left} + ({right})");
}
