using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MultiphaseVsd.Generator.Analyzers;

/// <summary>
/// Reports data that the generator cannot see being added to a struct: beside the text of <c>vsd csharp</c>, or by another
/// generator.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StorageAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.StructLayout);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Check, SymbolKind.NamedType);
    }

    private static void Check(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { TypeKind: TypeKind.Struct, Locations.Length: > 1 } part
            || part.GetMembers(WellKnownMemberNames.Indexer).FirstOrDefault(Attributes.MarksAsOurs) is not { } indexer)
        {
            return;
        }

        var generated = indexer.DeclaringSyntaxReferences[0].GetSyntax(context.CancellationToken).Parent;
        if (Storage.FindAdded(part, generated, context.CancellationToken) is { } report)
        {
            context.ReportDiagnostic(Descriptors.Create(report.Problem, report.Place.ToLocation(context.Compilation)));
        }
    }
}
