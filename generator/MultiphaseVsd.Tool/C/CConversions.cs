using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.C.Syntax;

namespace MultiphaseVsd.Tool.C;

/// <summary>The conversions of a C header. Floating and fixed point differ in their arithmetic alone.</summary>
internal abstract class CConversions(CWriter w, Transform transform, CNames names, CParts parts)
{
    protected CWriter W => w;

    protected Transform Transform => transform;

    protected CNames Names => names;

    protected CParts Parts => parts;

    /// <summary>The function that makes a rotation of the conversions' angle.</summary>
    protected abstract string RotationFromAngle { get; }

    /// <summary>Every conversion, each before those that may call it.</summary>
    public static IEnumerable<Conversion> InOrder(Transform transform) => Conversion.All.Concat(Conversion.FromPartial(transform))
        .OrderBy(conversion => conversion.Rotates).ThenBy(conversion => !conversion.IsRotationAlone);

    public void Write()
    {
        parts.IncludeForFormat("sine");
        WriteHelpers();
        foreach (var conversion in InOrder(transform))
        {
            var function = names.Function(conversion.Source, conversion.Target);
            var start = $"{names.Type(conversion.Target)} {function}";
            var input = $"{names.Type(conversion.Source)} input";
            if (!conversion.Rotates)
            {
                WriteFunction(conversion, conversion.Summary + ".", $"{start}({input})");
                continue;
            }

            WriteFunction(
                conversion,
                conversion.Summary + ", given the angle's cosine and sine.",
                $"{start}_cos_sin({input}, {parts.ValueType} cos_theta, {parts.ValueType} sin_theta)");
            using (w.Function(conversion.Summary + ".", $"{start}({input}, {parts.AngleType} theta)"))
            {
                w.Line($"const {names.Type("rotation")} rotation = {names.Function(RotationFromAngle)}(theta);");
                w.Line($"return {function}_cos_sin(input, rotation.cosine, rotation.sine);");
            }
        }
    }

    protected abstract void WriteHelpers();

    /// <summary>Writes the function that does a conversion's work. If it turns, it is given a cosine and sine.</summary>
    protected abstract void WriteFunction(Conversion conversion, string summary, string signature);
}
