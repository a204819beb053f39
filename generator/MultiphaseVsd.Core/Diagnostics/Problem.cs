using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Diagnostics;

/// <summary>One wrong use.</summary>
/// <param name="Rule">Its kind.</param>
/// <param name="Option">The attribute property to blame, if any.</param>
/// <param name="Message">What is wrong, and what would be right.</param>
internal sealed record Problem(Rule Rule, string? Option, string Message)
{
    public string Id => "VSD" + ((int)Rule).Text().PadLeft(3, '0');
}

/// <summary>Ends a check at its first problem, so that one mistake gives one error.</summary>
internal sealed class ProblemException(Problem problem) : Exception(problem.Message)
{
    public Problem Problem => problem;
}
