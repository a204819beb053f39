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
        Assert.Equal(files, Regenerated(Edit(before, after)));
    }

    [Theory]
    [InlineData("// above", "[VsdTransform(Phases = 7)] partial class New;")]
    [InlineData("class B;", "class B; [VsdTransform(Phases = 7)] partial class New;")]
    [InlineData("// above", "\n\n")]
    [InlineData("/* inside */", "int Twice(int x) => 2 * x;")]
    public void No_edit_around_an_attribute_repeats_its_mathematics(string before, string after)
    {
        var next = First.Driver.RunGenerators(Edit(before, after));
        Assert.Superset(Blueprints(First.Driver), Blueprints(next));
    }

    [Fact]
    public void A_refused_matrix_is_not_examined_again()
    {
        var first = Compiler.Default.Run("[VsdTransform(Phases = 3, Matrix = [1, 2, 3, 4, 5, 6, 7, 8, 9])] partial class A;");
        var tree = first.Input.SyntaxTrees.Single();
        var moved = first.Input.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From("\n" + tree)));
        Assert.Equal(Blueprints(first.Driver), Blueprints(first.Driver.RunGenerators(moved)));
    }

    [Fact]
    public void A_further_class_leaves_the_files_of_the_others()
    {
        var tree = First.Input.SyntaxTrees.Single();
        var other = tree.WithChangedText(SourceText.From("[MultiphaseVsd.VsdTransform(Phases = 7)] partial class New;"));
        Compilation[] edits =
        [
            Edit("class B;", "class B; [VsdTransform(Phases = 7)] partial class New;"),
            Edit("// above", "[VsdTransform(Phases = 7)] partial class New;"),
            First.Input.AddSyntaxTrees(other),
            First.Input.RemoveAllSyntaxTrees().AddSyntaxTrees(other, tree),
        ];
        Assert.All(edits, edited => Assert.Equal(1, Regenerated(edited)));
    }

    [Fact]
    public void The_cache_holds_no_compiler_object()
    {
        var outputs = First.Driver.GetRunResult().Results.Single().TrackedSteps[VsdGenerator.TargetsStep].SelectMany(
            step => step.Outputs).ToList();
        Assert.Equal(2, ((IEnumerable<MultiphaseVsd.Generator.Target>)outputs.Single().Value).Count());
        Assert.DoesNotContain(
            outputs.SelectMany(output => Reachable(output.Value)),
            value => value is ISymbol or SyntaxNode or SyntaxTree or Location or Compilation);
    }

    private static Compilation Edit(string before, string after)
    {
        var tree = First.Input.SyntaxTrees.Single();
        return First.Input.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after))));
    }

    private static int Regenerated(Compilation edited) =>
        First.Reasons(edited).Count(reason => reason != IncrementalStepRunReason.Cached);

    private static HashSet<Blueprint> Blueprints(GeneratorDriver driver)
    {
        var steps = driver.GetRunResult().Results.Single().TrackedSteps[VsdGenerator.OutcomesStep];
        var outcomes = (IEnumerable<Outcome>)steps.Single().Outputs.Single().Value;
        return [.. outcomes.Select(outcome => outcome.Blueprint!)];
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
