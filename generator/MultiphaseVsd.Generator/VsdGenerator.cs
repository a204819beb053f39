using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MultiphaseVsd.Core.CSharp;

namespace MultiphaseVsd.Generator;

/// <summary>Generates the transforms of every class that has <c>[VsdTransform]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class VsdGenerator : IIncrementalGenerator
{
    internal const string TargetsStep = "Targets";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Reading runs on every edit and is cheap. Checking runs when the class or its place changed, emitting only when a
        // request did.
        var outcomes = Find(context, Attributes.Transform, TargetReader.Read)
            .WithTrackingName(TargetsStep).Select((target, _) => TargetCheck.Run(target!));
        var requests = outcomes.Select((outcome, _) => outcome.Request).Where(request => request is not null);
        context.RegisterSourceOutput(requests, (output, request) => Emit(output, request!));

        RegisterReports(context, outcomes.Select((outcome, _) => outcome.Report));
        RegisterReports(context, Find(context, Attributes.OpenPhase, TargetReader.ReadOpenPhaseAlone));
    }

    private static IncrementalValuesProvider<T?> Find<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, T?> read)
        where T : class =>
        context.SyntaxProvider.ForAttributeWithMetadataName(attribute, (node, _) => node is BaseTypeDeclarationSyntax, read)
            .Where(found => found is not null);

    /// <summary>
    /// Only a report that exists is joined with the compilation, which turns its place back into a location in source.
    /// </summary>
    private static void RegisterReports(
        IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Report?> reports) =>
        context.RegisterSourceOutput(
            reports.Where(report => report is not null).Combine(context.CompilationProvider),
            (output, pair) =>
                output.ReportDiagnostic(Descriptors.Create(pair.Left!.Problem, pair.Left.Place.ToLocation(pair.Right))));

    private static void Emit(SourceProductionContext output, Request request)
    {
        try
        {
            output.AddSource(
                HintName.Of(request.Host), SourceText.From(ClassEmitter.Emit(request, output.CancellationToken), Encoding.UTF8));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // An exception that reached the compiler would drop the code of every other class too.
            output.ReportDiagnostic(Descriptors.Create(HostProblems.InternalError(request.Host, error), Location.None));
        }
    }
}
