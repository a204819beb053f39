using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>Statements that work on one sample, <c>value</c>, in plain numbers.</summary>
internal sealed class ScalarBody(EmitterContext context)
{
    public const string MultiplyAdd = Aliases.Runtime + "Scalar.MultiplyAdd";

    private readonly CSharpWriter w = context.Writer;

    public ValueNames Scope { get; } = context.NewScope();

    public List<string> Inputs(Shape shape) => [.. context.Fields(shape).Select(field => "value." + field)];

    /// <summary>Writes a whole body: the program's steps, and the return of its outputs.</summary>
    public void Run(LinearNode node)
    {
        var (program, conversion) = (node.Program, node.Conversion);
        var values = Scope.Of(program, Inputs(conversion.Source), context.Locals(conversion.Target));
        var printer = new StepPrinter(w, MultiplyAdd);
        for (var step = 0; step < program.Steps.Count; step++)
        {
            w.Lines(printer.Print(program.Steps[step], w.Number, values[program.Inputs + step], values));
        }

        Return(conversion.Target, [.. program.Outputs.Select(output => output is { } value ? values[value] : w.Literal(0))]);
    }

    /// <summary>Declares the cosines and sines that come from <c>rotation</c>. The result knows their names.</summary>
    public RotationPrinter DeclareAngles(RotationNode node)
    {
        var printer = new RotationPrinter(node, "rotation.Cos", "rotation.Sin");
        w.Lines(printer.Angles.Select(angle => $"{w.Number} {angle.Name} = {angle.Value};"));
        return printer;
    }

    /// <summary>Turns the first components, or all, by <c>rotation</c>. Returns an expression for each result.</summary>
    public List<string> Rotate(RotationNode node, IReadOnlyList<string> components)
    {
        var printer = DeclareAngles(node);
        var names = context.Locals(node.Conversion.Target);
        var turned = components.ToList();
        foreach (var turn in node.Outputs.Take(components.Count).OfType<Turn<int>>())
        {
            var (own, other) = (components[turn.Own], (turn.Subtracts ? "-" : "") + components[turn.Other]);
            var name = turned[turn.Own] = Scope.Take(names[turn.Own]);
            w.Line($"{w.Number} {name} = {MultiplyAdd}({other}, {printer.Name(turn.Sin)}, {own} * {printer.Name(turn.Cos)});");
        }

        return turned;
    }

    public void Return(Shape target, IReadOnlyList<string> values)
    {
        w.Line($"{target} result;");
        w.Lines(context.Fields(target).Zip(values, (field, value) => $"result.{field} = {value};"));
        w.Line("return result;");
    }
}
