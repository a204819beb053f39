using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Diagnostics;

namespace MultiphaseVsd.Generator;

/// <summary>Turns a type that has one of our attributes into plain values.</summary>
internal static class TargetReader
{
    public static Target Read(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var uses = Attributes.Ours(type);
        var target = new Target(HostReader.Read(type), new(uses.Select(found => Attributes.Places(found[0]))));
        if (target.Attributes[0] is { Name: not Attributes.Transform } alone)
        {
            return target with { Report = new(HostProblems.NoWinding(alone.Name, type.Name), alone.Whole) };
        }

        target = target with { Host = References.ReadInto(target.Host, type, compilation) };
        if (HostReader.FindObstacle(type, cancellation) is { } obstacle)
        {
            return target with { Report = obstacle };
        }

        var request = new Request(new(), LevelOf((CSharpParseOptions)uses[0][0].ApplicationSyntaxReference!.SyntaxTree.Options));
        foreach (var found in uses)
        {
            var name = Attributes.NameOf(found[0]);
            try
            {
                request = Attributes.ReadInto(request, found[0]);
                target = target with { Request = request, Report = target.Report ?? Repeated(found) };
            }
            catch (ProblemException wrong) when (name == Attributes.Transform)
            {
                return target with { Report = target.Locate(name, wrong.Problem) };
            }
            catch (ProblemException wrong)
            {
                target = target with { Report = target.Report ?? target.Locate(name, wrong.Problem) };
            }
        }

        var outer = request.Modulation is null ? [] : OuterNames.Read(type, compilation, cancellation);
        return target with { Members = new(new MemberReader(cancellation).Read(type).Concat(outer)) };
    }

    private static LanguageLevel LevelOf(CSharpParseOptions options) => options.LanguageVersion switch
    {
        > LanguageVersion.CSharp10 => LanguageLevel.CSharp11,
        >= LanguageVersion.CSharp8 => LanguageLevel.CSharp8,
        _ => LanguageLevel.CSharp7,
    };

    private static Report? Repeated(List<AttributeData> uses) => uses is [_, var second, ..]
        ? new(HostProblems.RepeatedAttribute(second.AttributeClass!.Name), Attributes.Places(second).Whole)
        : null;
}
