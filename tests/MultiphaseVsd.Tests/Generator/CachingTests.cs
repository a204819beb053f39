using System.Collections;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MultiphaseVsd.Generator;

namespace MultiphaseVsd.Tests.Generator;

public class CachingTests
{
    private static readonly Generated First = Compiler.Default.Run("""
        // above
        [VsdTransform(Phases = 5, Harmonics = [1, 3])] partial class A { /* inside */ }
        [VsdTransform(Phases = 3)] partial class B;
        """);

    [Theory]
    [InlineData("// above", "\n\n\n", 0)]
    [InlineData("/* inside */", "int Twice(int x) => 2 * x;", 0)]
    [InlineData("[1, 3]", "new[] { 1, 1 + 2 }", 0)]
    [InlineData("[1, 3]", "[1, 2]", 1)]
    public void Only_a_changed_request_is_generated_again(string before, string after, int files)
    {
        var tree = First.Input.SyntaxTrees.Single();
        var edited =
            First.Input.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after))));
        var reasons = First.Reasons(edited);
        Assert.Equal((2, files), (reasons.Count, reasons.Count(reason => reason != IncrementalStepRunReason.Cached)));
    }

    [Fact]
    public void The_cache_holds_no_compiler_object()
    {
        var outputs = First.Driver.GetRunResult().Results.Single().TrackedSteps[VsdGenerator.TargetsStep].SelectMany(
            step => step.Outputs).ToList();
        Assert.Equal(2, outputs.Count);
        Assert.DoesNotContain(
            outputs.SelectMany(output => Reachable(output.Value)),
            value => value is ISymbol or SyntaxNode or SyntaxTree or Location or Compilation);
    }

    private static IEnumerable<object> Reachable(object? value) => value switch
    {
        null or string or ValueType and (IConvertible or TextSpan) => [],
        ISymbol or SyntaxNode or SyntaxTree or Location or Compilation => [value],
        IEnumerable items => items.Cast<object>().SelectMany(Reachable),
        _ => value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .SelectMany(field => Reachable(field.GetValue(value))),
    };
}
