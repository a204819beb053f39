using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>Decides what is generated for a class, and which one error it gets.</summary>
internal static class TargetCheck
{
    public static (Request? Request, Report? Report) Run(Target target)
    {
        if (target is not { Request: { } request, TransformPlaces: { } places })
        {
            return (null, target.Report);
        }

        try
        {
            var transform = new Transform(request.Transform);

            // A wrong [VsdOpenPhase] leaves the transforms in place, so that their uses do not all turn into errors.
            var openPhaseReport = CheckOpenPhase(transform, target);
            request = openPhaseReport is null ? request : request with { OpenPhase = null };
            return FindClash(transform, request.OpenPhase is not null, target.Members) is { } clash
                ? (null, clash)
                : (request, target.Report ?? openPhaseReport);
        }
        catch (ProblemException error)
        {
            return (null, new(error.Problem, places.Find(error.Problem.Option) ?? places.Whole));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return (null, new(HostProblems.InternalError(request.Host, error), places.Whole));
        }
    }

    private static Report? CheckOpenPhase(Transform transform, Target target)
    {
        try
        {
            _ = target.Request?.OpenPhase is { } options ? new FaultPlan(transform, options) : null;
            return null;
        }
        catch (ProblemException error)
        {
            var option = error.Problem.Option;
            return new(
                error.Problem,
                target.OpenPhasePlaces!.Find(option) ?? target.TransformPlaces!.Find(option) ?? target.OpenPhasePlaces.Whole);
        }
    }

    private static Report? FindClash(Transform transform, bool openPhase, IEnumerable<UserMember> members)
    {
        var shapes = transform.Names.Shapes.ToDictionary(shape => shape.ToString());
        var (names, methods) = (Surface.Names(transform, openPhase).ToList(), Surface.Methods(transform, openPhase).ToList());
        foreach (var member in members)
        {
            var problem = member switch
            {
                { Kind: MemberKind.StructPart } => null,
                { Owner: null } => Clashes(member, names, methods)
                    ? HostProblems.MemberClash(member.Name, shapes.ContainsKey(member.Name))
                    : null,
                _ when !shapes.ContainsKey(member.Owner) => null,
                { Kind: MemberKind.Storage } => HostProblems.StructLayout(member.Name, member.Owner),
                _ => shapes[member.Owner] is var shape
                    && Clashes(member, [.. transform.Names[shape], "Item"], [.. Surface.StructMethods(transform, shape)])
                    ? HostProblems.MemberClash(member.Name, isStruct: false)
                    : null,
            };
            if (problem is not null)
            {
                return new(problem, member.Place);
            }
        }

        return null;
    }

    private static bool Clashes(UserMember member, List<string> names, List<string> methods) => names.Contains(member.Name)
        || methods.Exists(method => member.Kind == MemberKind.Method
            ? method == member.Signature
            : method.StartsWith(member.Name + "(", StringComparison.Ordinal));
}
