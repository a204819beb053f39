using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>Statements that work on one sample, <c>value</c>, in plain numbers.</summary>
internal sealed class ScalarBody(Emission emission)
{
    private const string MultiplyAdd = CSharpWriter.Runtime + "Scalar.MultiplyAdd";

    private readonly CSharpWriter w = emission.Writer;

    public ValueNames Scope { get; } = emission.NewScope();

    public List<string> Inputs(Shape shape) => [.. emission.Fields(shape).Select(field => "value." + field)];

    /// <summary>Writes a whole body: the program's steps, and the return of its outputs.</summary>
    public void Run(KernelProgram program, Conversion conversion)
    {
        var values = Scope.Of(program, Inputs(conversion.Source), emission.Locals(conversion.Target));
        var printer = new StepPrinter(w, MultiplyAdd);
        for (var step = 0; step < program.Steps.Count; step++)
        {
            w.Lines(printer.Print(program.Steps[step], w.Number, values[program.Inputs + step], values));
        }

        Return(conversion.Target, [.. program.Outputs.Select(output => output is { } value ? values[value] : w.Literal(0))]);
    }

    /// <summary>Turns the planes by <c>rotation</c>, and returns an expression for each component in the target frame.</summary>
    public List<string> Rotate(IReadOnlyList<string> components, Shape target)
    {
        var frame = emission.Transform.Frame;
        w.Lines(AngleChain.Of(frame, "rotation.Cos", "rotation.Sin").Select(link => $"{w.Number} {link.Name} = {link.Value};"));
        var names = emission.Locals(target);
        var turned = components.ToList();
        foreach (var (row, speed) in frame.Turning)
        {
            var (x, y, cos, sin) = (components[row], components[row + 1], AngleChain.Cos(speed), AngleChain.Sin(speed));

            // Going back from Dq flips the sine, and so does a negative speed.
            var sineAsItIs = (target == Shape.Dq) == (speed > 0);
            var (plus, minus) = sineAsItIs ? ("", "-") : ("-", "");
            (turned[row], turned[row + 1]) = (Scope.Take(names[row]), Scope.Take(names[row + 1]));
            w.Line($"{w.Number} {turned[row]} = {MultiplyAdd}({plus}{y}, {sin}, {x} * {cos});");
            w.Line($"{w.Number} {turned[row + 1]} = {MultiplyAdd}({minus}{x}, {sin}, {y} * {cos});");
        }

        return turned;
    }

    public void Return(Shape target, IReadOnlyList<string> values)
    {
        w.Line($"{target} result;");
        w.Lines(emission.Fields(target).Zip(values, (field, value) => $"result.{field} = {value};"));
        w.Line("return result;");
    }
}
