using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Generator;

/// <summary>All the costly work for one request: the checks, the mathematics and the members' text.</summary>
internal sealed class Blueprint
{
    public Blueprint(Request request, CancellationToken cancellation)
    {
        try
        {
            var transform = new Transform(request.Transform);
            var neutral = request.Neutral;
            var drive = new Drive(transform)
            {
                Faults = Plan(Attributes.OpenPhase, request.OpenPhase, options => new FaultPlan(transform, options)),
                Modulation = Plan(Attributes.Modulation, request.Modulation, own => new ModulationPlan(transform, own, neutral)),
                Sharing = Plan(Attributes.Sharing, request.Sharing, own => new SharingPlan(transform, own, neutral)),
            };
            Code = new ClassCode(drive, request.Language, cancellation: cancellation);
            Advise(Attributes.OpenPhase, Neutrals.Advice(transform.Winding, request.OpenPhase?.Neutral));
            Advise(Attributes.Modulation, Neutrals.Advice(transform.Winding, request.Modulation?.Neutral));
            Advise(Attributes.Sharing, Neutrals.Advice(transform.Winding, request.Sharing?.Neutral));
        }
        catch (ProblemException wrong)
        {
            Finding = (Attributes.Transform, wrong.Problem);
        }
    }

    /// <summary>Null if <c>[VsdTransform]</c> is wrong.</summary>
    public ClassCode? Code { get; }

    /// <summary>The one error to report, or failing that a suggestion, and the attribute that it is about.</summary>
    public (string Attribute, Problem Problem)? Finding { get; private set; }

    private void Advise(string attribute, ProblemException? advice)
    {
        if (advice is not null)
        {
            Finding ??= (attribute, advice.Problem);
        }
    }

    /// <summary>
    /// A further attribute that is wrong leaves the rest in place, so that their uses do not all turn into errors.
    /// </summary>
    private TPlan? Plan<TOptions, TPlan>(string attribute, TOptions? options, Func<TOptions, TPlan> check)
        where TPlan : class
    {
        try
        {
            return options is null ? null : check(options);
        }
        catch (ProblemException wrong)
        {
            Finding ??= (attribute, wrong.Problem);
            return null;
        }
    }
}
