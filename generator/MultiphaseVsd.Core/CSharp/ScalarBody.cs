using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>Statements that work on one sample, <c>value</c>, in plain numbers.</summary>
internal sealed class ScalarBody(Emission emission)
{
    private const string MultiplyAdd = CSharpWriter.Runtime + "Scalar.MultiplyAdd";

    private readonly CSharpWriter w = emission.Writer;

    public ValueNames Scope { get; } = emission.NewScope();

    public List<string> Inputs(Shape shape) => [.. emission.Fields(shape).Select(field => "value." + field)];

    /// <summary>Writes a program's steps, and returns an expression for each output.</summary>
    public List<string> Apply(KernelProgram program, IReadOnlyList<string> inputs, Shape target)
    {
        var values = Scope.Of(program, inputs, emission.Locals(target));
        var printer = new StepPrinter(w, MultiplyAdd);
        w.Lines(program.Steps.SelectMany((step, index) => printer.Print(step, w.Number, values[program.Inputs + index], values)));
        return [.. program.Outputs.Select(output => output is { } value ? values[value] : w.Literal(0))];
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
            var (plus, minus) = (target == Shape.Dq) == (speed > 0) ? ("", "-") : ("-", "");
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
