using Microsoft.CodeAnalysis;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.Diagnostics;

namespace MultiphaseVsd.Generator;

/// <summary>Turns an attributed declaration into plain values.</summary>
internal static class TargetReader
{
    public static Target? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol type
            || Attributes.Named(type, Attributes.Transform) is not [var attribute, ..] transforms)
        {
            return null;
        }

        // Each part that has the attribute comes here. The first speaks for the class.
        if (!IsOn(context, attribute))
        {
            return null;
        }

        var places = Attributes.Places(attribute);
        if (HostReader.FindObstacle(type, cancellation) is { } obstacle)
        {
            return new(null, obstacle);
        }

        var openPhases = Attributes.Named(type, Attributes.OpenPhase);
        var openPhasePlaces = openPhases.Count > 0 ? Attributes.Places(openPhases[0]) : null;
        Request? request = null;
        Report? report;
        try
        {
            request = new(HostReader.Read(type), Attributes.ReadTransform(attribute), OpenPhase: null);
            request = openPhases.Count > 0 ? request with { OpenPhase = Attributes.ReadOpenPhase(openPhases[0]) } : request;
            report = Repeated(transforms) ?? Repeated(openPhases);
        }
        catch (ProblemException error)
        {
            var blamed = request is null ? places : openPhasePlaces!;
            report = new(error.Problem, blamed.Find(error.Problem.Option ?? "") ?? blamed.Whole);
        }

        return new(request, report)
        {
            TransformPlaces = places,
            OpenPhasePlaces = openPhasePlaces,
            Members = new(MemberReader.Read(type, cancellation)),
        };
    }

    public static Report? ReadOpenPhaseAlone(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return Attributes.Named(context.TargetSymbol, Attributes.Transform) is []
            && Attributes.Named(context.TargetSymbol, Attributes.OpenPhase) is [var attribute, ..] && IsOn(context, attribute)
                ? new(HostProblems.OpenPhaseAlone(context.TargetSymbol.Name), Attributes.Places(attribute).Whole)
                : null;
    }

    private static bool IsOn(GeneratorAttributeSyntaxContext context, AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } reference
        && reference.SyntaxTree == context.TargetNode.SyntaxTree && context.TargetNode.Span.Contains(reference.Span);

    private static Report? Repeated(List<AttributeData> attributes) =>
        attributes is [_, var second, ..]
            ? new(HostProblems.RepeatedAttribute(second.AttributeClass!.Name), Attributes.Places(second).Whole)
            : null;
}
