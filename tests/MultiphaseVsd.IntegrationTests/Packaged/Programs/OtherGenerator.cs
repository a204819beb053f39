using MathNet.Numerics;
using Microsoft.CodeAnalysis;

/// <summary>Somebody else's generator, which tells the program what its own MathNet says.</summary>
[Generator]
public sealed class OtherGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterPostInitializationOutput(
        output => output.AddSource("Other.cs", $"static class Other {{ public const string MathNet = \"{Control.Owner()}\"; }}"));
}
