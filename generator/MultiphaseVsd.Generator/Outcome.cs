using MultiphaseVsd.Core;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.CSharp.Source;

namespace MultiphaseVsd.Generator;

/// <summary>All that a class's files depend on. It holds no place, so moving the class changes nothing.</summary>
/// <param name="Host">The class.</param>
/// <param name="Code">Its members.</param>
/// <param name="Omitted">Those of them that yield to the user's own.</param>
internal sealed record Output(Host Host, ClassCode Code, EquatableArray<Member> Omitted)
{
    /// <summary>Prints the files one by one, for as long as they are wanted.</summary>
    public IEnumerable<(string Name, string Text)> Files(CancellationToken cancellation)
    {
        foreach (var (subject, text) in Code.PrintParts(Host, Omitted))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return (HintName.Of(Host, subject), text);
        }
    }
}

/// <summary>What is generated for a class, and which one diagnostic it gets.</summary>
/// <param name="Output">Null if nothing is generated.</param>
/// <param name="Report">Null if nothing is wrong.</param>
/// <param name="Blueprint">Held so that <see cref="BlueprintCache"/> finds it after the next edit.</param>
internal sealed record Outcome(Output? Output, Report? Report, Blueprint? Blueprint = null)
{
    public static Outcome Of(Target target, BlueprintCache blueprints, CancellationToken cancellation)
    {
        if (target.Request is not { } request)
        {
            return new(null, target.Report);
        }

        try
        {
            return Of(target, blueprints.Get(request, cancellation));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // An exception that reached the compiler would drop the code of every other class too.
            return new(null, new(HostProblems.InternalError(target.Host, error), target.Attributes[0].Whole));
        }
    }

    private static Outcome Of(Target target, Blueprint blueprint)
    {
        var finding = blueprint.Finding is var (attribute, problem) ? target.Locate(attribute, problem) : null;
        if (blueprint.Code is not { } code)
        {
            return new(null, finding, blueprint);
        }

        List<Member> omitted = [];
        if (Clashes.Find(target.Members, code.Members, omitted) is { } clash)
        {
            return new(null, clash, blueprint);
        }

        return new(new(target.Host, code, new(omitted)), target.Report ?? finding, blueprint);
    }
}
