using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MultiphaseVsd.Core;

namespace MultiphaseVsd.Generator;

/// <summary>Generates the transforms of every class that has <c>[VsdTransform]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class VsdGenerator : IIncrementalGenerator
{
    internal const string TargetsStep = "Targets";
    internal const string OutcomesStep = "Outcomes";

    private const int Slots = 251;

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Reading runs on every edit and is cheap. A blueprint is made only for a new request, and printed only for a new output.
        var blueprints = new BlueprintCache();
        var outcomes = TargetFinder.Find(context)
            .WithTrackingName(TargetsStep)
            .Select((all, cancellation) => all.Select(target => Outcome.Of(target, blueprints, cancellation)).ToEquatable())
            .WithTrackingName(OutcomesStep);
        context.RegisterSourceOutput(outcomes.SelectMany((all, _) => InSlots(all)), AddFiles);

        var diagnostics = outcomes.Combine(context.CompilationProvider).Select((pair, _) => Diagnose(pair.Left, pair.Right));
        context.RegisterSourceOutput(diagnostics, (production, all) => all.ToList().ForEach(production.ReportDiagnostic));
    }

    /// <summary>The compilation turns each report's place back into a location in source.</summary>
    private static EquatableArray<Diagnostic> Diagnose(IEnumerable<Outcome> outcomes, Compilation compilation) => outcomes
        .Select(outcome => outcome.Report).OfType<Report>()
        .Select(report => Descriptors.Create(report.Problem, report.Place.ToLocation(compilation))).ToEquatable();

    /// <summary>
    /// The compiler compares outputs by position. A slot that follows from a class's name stays when other classes come and go.
    /// Empty slots are kept, since a step must not change its number of results: see <see cref="TargetFinder"/>.
    /// </summary>
    private static IEnumerable<EquatableArray<Output>> InSlots(IEnumerable<Outcome> outcomes)
    {
        var outputs = outcomes.Select(outcome => outcome.Output).OfType<Output>();
        var bySlot = outputs.ToLookup(output => (int)(HintName.Hash(output.Host) % Slots));
        return Enumerable.Range(0, Slots).Select(slot => bySlot[slot].ToEquatable());
    }

    private static void AddFiles(SourceProductionContext production, EquatableArray<Output> outputs)
    {
        foreach (var (name, text) in outputs.SelectMany(output => output.Files(production.CancellationToken)))
        {
            production.AddSource(name, SourceText.From(text, Encoding.UTF8));
        }
    }
}
