using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>
/// The structs' interfaces for generic code. Their members are explicit and only forward, so no class gains a name by them.
/// </summary>
internal sealed class InterfaceEmitter(EmitterContext context)
{
    private const string Kernels = $"{HostClass}{KernelClass.Name}.";

    private readonly CSharpWriter w = context.Writer;

    /// <summary>Declares a part of each struct.</summary>
    /// <param name="members">The file.</param>
    /// <param name="ofTransform">The kernels that <c>IVsdTransform</c> has.</param>
    /// <param name="ofModulator">Those of <c>IVsdModulation</c>; none without a modulator.</param>
    public void Write(MemberList members, IReadOnlyList<Method> ofTransform, IReadOnlyList<Method> ofModulator)
    {
        foreach (var shape in context.Transform.Names.Shapes)
        {
            var part = members.OpenStruct($"{shape}");
            var sample = new Implementation(w, part, $"{Library}IVsdSample<{shape}, {w.Number}>");
            sample.Property("int", "FieldCount", context.Fields(shape).Count.Text());
            sample.Method(new($"{shape}", "Create", new Parameter(ReadOnlySpan(w.Number), "values")), $"new {shape}(values)");
            if (shape == Shape.Abc && ofModulator.Count > 0)
            {
                var modulator = new Implementation(w, part, $"{Library}IVsdModulation<Abc, {w.Number}>");
                modulator.Property(w.Number, "LinearLimit", HostClass + "LinearLimit");
                modulator.Forward(ofModulator);
            }

            if (shape == Shape.Dq)
            {
                var transform = $"{Library}IVsdTransform<Dq, Abc, AlphaBeta, {w.Number}, {w.Rotation}>";
                WriteTransform(new(w, part, transform), ofTransform);
            }
        }
    }

    private void WriteTransform(Implementation transform, IReadOnlyList<Method> methods)
    {
        transform.Property("int", "PhaseCount", context.Phases.Text());
        Array.ForEach(FactsEmitter.Properties(w), fact => transform.Property(fact.Type, fact.Name, Kernels + fact.Name));
        transform.Field("D", context.Fields(Shape.Dq)[0]);
        transform.Field("Q", context.Fields(Shape.Dq)[1]);
        transform.Forward(methods);
    }

    /// <summary>The members of one interface, in one struct.</summary>
    private sealed class Implementation(CSharpWriter w, MemberList part, string owner)
    {
        public void Property(string type, string name, string value) =>
            Add(() => w.Arrow($"static {type} {owner}.{name}", value));

        public void Method(Method method, string value) => Add(() =>
        {
            w.Hint("Inline");
            w.Arrow((method with { Name = $"{owner}.{method.Name}" }).Header("static"), value);
        });

        /// <summary>The class's own members may yield to the user's, so these go straight to the kernels.</summary>
        public void Forward(IEnumerable<Method> methods) =>
            methods.ToList().ForEach(method => Method(method, Kernels + method.Call));

        public void Field(string property, string field) => Add(() => w.Body($"{w.Number} {owner}.{property}", () =>
        {
            w.Arrow("readonly get", $"this.{field}");
            w.Arrow("set", $"this.{field} = value");
        }));

        private void Add(Action declaration)
        {
            w.MarkGenerated();
            part.Unlisted(declaration, implements: owner);
        }
    }
}
