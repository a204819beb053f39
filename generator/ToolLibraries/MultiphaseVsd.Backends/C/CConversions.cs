using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Core.Graphs;

namespace MultiphaseVsd.Backends.C;

/// <summary>The conversions of a C header. Floating and fixed point differ in their arithmetic alone.</summary>
internal abstract class CConversions(CWriter w, CNames names, CParts parts)
{
    protected CWriter W => w;

    protected CNames Names => names;

    protected CParts Parts => parts;

    /// <summary>The function that makes a rotation of the conversions' angle.</summary>
    protected abstract string RotationFromAngle { get; }

    /// <summary>Every conversion, each after those that it may call.</summary>
    protected abstract IEnumerable<ConversionGraph> Graphs { get; }

    public void Write()
    {
        parts.IncludeForFormat("sine");
        WriteHelpers();
        foreach (var graph in Graphs)
        {
            var conversion = graph.Conversion;
            var function = names.Function(conversion);
            var start = $"{names.Type(conversion.Target)} {function}";
            var input = $"{names.Type(conversion.Source)} input";
            if (!conversion.Rotates)
            {
                WriteFunction(graph, conversion.Summary + ".", $"{start}({input})");
                continue;
            }

            WriteFunction(
                graph,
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
    protected abstract void WriteFunction(ConversionGraph graph, string summary, string signature);
}
