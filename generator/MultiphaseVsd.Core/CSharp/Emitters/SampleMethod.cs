using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>Declares a conversion of one sample, and for one that rotates also the form that takes radians.</summary>
internal sealed class SampleMethod(EmitterContext context, MemberList members)
{
    /// <summary>Beyond this a call costs little, and the body would use up its caller's budget for inlining.</summary>
    private static readonly InliningLimit Phases = new(32, OnNet8: 16);

    /// <summary>
    /// Beyond this, a caller would inline the form that takes radians but not the one that it calls, and would stall on passing
    /// the rotation through memory.
    /// </summary>
    private static readonly InliningLimit PhasesTwice = new(16, OnNet8: 8);

    private readonly CSharpWriter w = context.Writer;

    public void Write(Conversion conversion, string? remarks, Action body)
    {
        var start = $"public static {conversion.Target} To{conversion.Target}(in {conversion.Source} value";
        if (!conversion.Rotates)
        {
            Document(conversion, remarks);
            Phases.Hint(w, context.Phases, beyond: "Apart");
            members.Method($"{start})", body);
            return;
        }

        Document(conversion, remarks, ("theta", "The electrical angle in radians."));
        var phasesTwice = conversion.IsRotationAlone ? PhasesTwice with { OnNet8 = PhasesTwice.Most } : PhasesTwice;
        phasesTwice.Hint(w, context.Phases, beyond: "Tiered");
        members.Method($"{start}, {w.Number} theta)", $"To{conversion.Target}(in value, {w.Rotation}.FromRadians(theta))");

        Document(conversion, remarks, ("rotation", "The electrical angle."));
        Phases.Hint(w, context.Phases, beyond: "Apart");
        members.Method($"{start}, {w.Rotation} rotation)", body);
    }

    private void Document(Conversion conversion, string? remarks, (string Name, string Meaning)? angle = null)
    {
        w.Summary(conversion.Summary + ".");
        w.Parameter("value", "The sample.");
        if (angle is var (name, meaning))
        {
            w.Parameter(name, meaning);
        }

        if (remarks is not null)
        {
            w.Doc("remarks", remarks);
        }
    }
}
