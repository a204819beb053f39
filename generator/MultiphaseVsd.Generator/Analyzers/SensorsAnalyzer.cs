using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator.Analyzers;

/// <summary>
/// Reports a conversion from <c>Sensors</c> or <c>LineToLine</c> in a winding whose sets need not sum to zero. It reads the
/// attributes back, so it also serves a class from another project.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SensorsAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.SensorsWithoutNeutral);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(
            call => Check(call, ((IInvocationOperation)call.Operation).TargetMethod), OperationKind.Invocation);
        context.RegisterOperationAction(
            use => Check(use, ((IMethodReferenceOperation)use.Operation).Method), OperationKind.MethodReference);
    }

    private static void Check(OperationAnalysisContext context, IMethodSymbol method)
    {
        if (method is not { Parameters: [{ Type: { Name: nameof(Shape.Sensors) or nameof(Shape.LineToLine) } source }, ..] }
            || !SymbolEqualityComparer.Default.Equals(source.ContainingType, method.ContainingType)
            || !Attributes.MarksAsOurs(method))
        {
            return;
        }

        // Each set has one sensor fewer than it has phases.
        var host = method.ContainingType;
        var sets = CountFields(host.GetTypeMembers(nameof(Shape.Abc), arity: 0)[0]) - CountFields(source);
        if (StatedNeutral(host) is { } neutral && (neutral == Neutral.Independent || (neutral == Neutral.Common && sets > 1)))
        {
            var problem = HostProblems.SensorsWithoutNeutral(source.Name, host.Name, neutral);
            context.ReportDiagnostic(Descriptors.Create(problem, context.Operation.Syntax.GetLocation()));
        }
    }

    private static int CountFields(ITypeSymbol type) => type.GetMembers().OfType<IFieldSymbol>().Count(field => !field.IsStatic);

    private static Neutral? StatedNeutral(INamedTypeSymbol host) => host.GetAttributes()
        .Where(attribute => Attributes.All.Contains(Attributes.NameOf(attribute)))
        .SelectMany(attribute => attribute.NamedArguments)
        .Where(argument => argument.Key == nameof(Neutral))
        .Select(argument => (Neutral?)(argument.Value.Value as int?))
        .FirstOrDefault();
}
