using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.C;

/// <summary>Moves phases between a struct and the parts' arrays, which list them group by group.</summary>
internal sealed class CLegs(CWriter w, Neutrals neutrals, CNames names, CParts parts)
{
    /// <summary>With fewer, the modulator's legs and spans fit into 16 registers together.</summary>
    private const int FewestGroupsToPark = 3;

    /// <summary>Loops over more legs are not unrolled, so those are in memory anyway.</summary>
    private const int MostLegsToPark = 16;

    private readonly List<string> fields = [.. neutrals.Legs.Select(phase => names.Fields(Shape.Abc)[phase])];

    public int Count => fields.Count;

    /// <summary>Tells the parts of the wiring. Without a neutral, all phases are one group that gets no offset.</summary>
    public void WriteConstants()
    {
        var groups = Math.Max(1, neutrals.Groups.Count);
        parts.Define("VSD_HAS_NEUTRAL", neutrals.Groups.Count > 0);
        parts.Define("VSD_HAS_GROUPS", groups > 1);
        parts.Define(
            "VSD_HAS_PARKED_LEGS", groups >= FewestGroupsToPark && Count <= MostLegsToPark && parts.Holds("VSD_IS_FLOATING"));
        w.RefuseIf($"defined({names.Constant("impl_legs")})", names.ConstantsClash);
        if (parts.ValueType == "double")
        {
            w.RefuseIf(
                "defined(__SIZEOF_DOUBLE__) && (__SIZEOF_DOUBLE__ != 8)",
                "This header needs a double of 64 bits, which this compiler lacks. Use --precision single.");
        }

        w.Comment("The inverter's legs, in the groups that share a neutral.");
        w.Line($"#define {names.Constant("impl_legs")} {Count}");
        w.Line($"#define {names.Constant("impl_groups")} {groups}");
        w.Line($"#define {names.Constant("impl_group_size")} {Count / groups}");
    }

    /// <summary>Declares the array <c>legs</c>, with the phases of each struct in turn.</summary>
    public void Gather(params string[] structs)
    {
        using (w.Block($"{parts.ValueType} legs[{structs.Length * Count}] =", "};"))
        {
            foreach (var name in structs)
            {
                w.Items(fields.Select(field => $"{name}.{field}"));
            }
        }

        w.Gap();
    }

    public void Scatter(string target, string array = "legs") =>
        w.Lines(fields.Select((field, leg) => $"{target}{field} = {array}[{leg}];"));

    /// <summary>Declares a struct of phases, and fills it from an array.</summary>
    public void Declare(string name, string array = "legs")
    {
        w.Line($"{names.Type(Shape.Abc)} {name};");
        Scatter(name + ".", array);
    }

    public void Return(string name)
    {
        Declare(name);
        w.Line($"return {name};");
    }
}
