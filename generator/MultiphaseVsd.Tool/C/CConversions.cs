using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.C;

/// <summary>The conversions of a C header.</summary>
internal sealed class CConversions(CWriter w, Transform transform, CNames names)
{
    private const string Angle = "cos_theta, sin_theta";

    private readonly Programs programs = new(transform);
    private readonly string multiplyAdd = names.Function("mul_add");

    public void Write()
    {
        using (w.Function(
            "a * b + c. In strict ISO mode, gcc fuses the two only when asked to.",
            $"{w.Number} {multiplyAdd}({w.Number} a, {w.Number} b, {w.Number} c)"))
        {
            w.Lines(
            [
                $"#ifdef __FP_FAST_{w.Math("fma").ToUpperInvariant()}",
                $"return __builtin_{w.Math("fma")}(a, b, c);",
                "#else",
                "return a * b + c;",
                "#endif"
            ]);
        }

        // In C, a function must stand before those that call it.
        var all = Conversion.All.Concat(Conversion.FromPartial(transform))
            .OrderBy(conversion => conversion.Rotates).ThenBy(conversion => !conversion.IsRotationAlone);
        foreach (var conversion in all)
        {
            if (conversion.Rotates)
            {
                WriteRotating(conversion);
            }
            else
            {
                WriteProgram(conversion, conversion switch
                {
                    { Source: Shape.Abc } => programs.Forward,
                    { Source: Shape.AlphaBeta } => programs.Inverse,
                    { Target: Shape.Abc } => programs.Complete(conversion.Source),
                    _ => programs.CompleteAndForward(conversion.Source),
                });
            }
        }
    }

    private string Signature(Conversion conversion, string suffix = "", string parameters = "") =>
        $"{names.Type(conversion.Target)} {names.Function(conversion.Source, conversion.Target)}{suffix}" +
        $"({names.Type(conversion.Source)} input{parameters})";

    private void WriteProgram(Conversion conversion, KernelProgram program)
    {
        using var function = w.Function($"{conversion.Summary}. {program.Cost}.", Signature(conversion));
        var outputs = names.Fields(conversion.Target).ConvertAll(field => "output." + field);
        var values = new ValueNames().Of(program, names.Fields(conversion.Source).Select(field => "input." + field), outputs);
        w.Line($"{names.Type(conversion.Target)} output;");
        var printer = new StepPrinter(w, multiplyAdd);
        w.Lines(values.Skip(program.Inputs).Zip(program.Steps)
            .SelectMany(step => printer.Print(step.Second, outputs.Contains(step.First) ? null : w.Number, step.First, values)));
        var results = program.Outputs.Select(output => output is { } value ? values[value] : w.Literal(0));
        w.Lines(outputs.Zip(results).Where(copy => copy.First != copy.Second).Select(copy => $"{copy.First} = {copy.Second};"));
        w.Line("return output;");
    }

    private void WriteRotating(Conversion conversion)
    {
        var (source, target) = conversion;
        using (w.Function(
            $"{conversion.Summary}, given the angle's cosine and sine.",
            Signature(conversion, "_cos_sin", $", {w.Number} cos_theta, {w.Number} sin_theta")))
        {
            if (conversion.IsRotationAlone)
            {
                WriteRotation(conversion);
            }
            else
            {
                var (first, second) = (names.Function(source, Shape.AlphaBeta), names.Function(Shape.AlphaBeta, target));
                w.Line(target == Shape.Dq
                    ? $"return {second}_cos_sin({first}(input), {Angle});"
                    : $"return {second}({first}_cos_sin(input, {Angle}));");
            }
        }

        using (w.Function(conversion.Summary + ".", Signature(conversion, parameters: $", {w.Number} theta")))
        {
            w.Line($"return {names.Function(source, target)}_cos_sin(input, {w.Math("cos")}(theta), {w.Math("sin")}(theta));");
        }
    }

    private void WriteRotation(Conversion conversion)
    {
        var chain = AngleChain.Of(transform.Frame, "cos_theta", "sin_theta");
        w.Lines(chain.Select(link => $"const {w.Number} {link.Name} = {link.Value};"));
        w.Line($"{names.Type(conversion.Target)} output;");
        w.Lines(chain.Count == 0 ? ["(void)cos_theta;", "(void)sin_theta;"] : []);
        var inputs = names.Fields(conversion.Source);
        w.Lines(names.Fields(conversion.Target).Select((field, row) =>
        {
            var speed = transform.Frame.SpeedOf(row);
            var (cos, sin) = (AngleChain.Cos(speed), AngleChain.Sin(speed));
            var sign = (row % 2 == 0) == (conversion.Target == Shape.Dq) == (speed > 0) ? '+' : '-';
            return speed == 0
                ? $"output.{field} = input.{inputs[row]};"
                : $"output.{field} = input.{inputs[row]} * {cos} {sign} input.{inputs[row ^ 1]} * {sin};";
        }));
        w.Line("return output;");
    }
}
