using System.Globalization;
using MultiphaseVsd.Tests.Firmware;

namespace MultiphaseVsd.Tests.Backends;

/// <summary>What Python and Matlab have in common: each is run for real, and held to the interpreter.</summary>
public sealed class ArrayLanguageTests : IDisposable
{
    private static readonly Spec[] Specs =
    [
        .. new Spec[]
        {
            new(2, Asymmetric: true) { FrameSpeeds = [0] },
            new(3) { Matrix = [1, -0.5, -0.4, 0, 0.9, -0.8, 0.5, 0.6, 0.5] },
            new(7) { FrameSpeeds = [99, -64, 63], Alignment = VsdAlignment.QAxis },
            new(45, Asymmetric: true),
        }.Concat(Spec.Some(mostPhases: 15, count: 5, seed: 5)).Select(spec => spec with { Precision = VsdPrecision.Double }),
    ];

    private readonly Workbench bench = new("double");

    public void Dispose() => bench.Dispose();

    [FactWith("numpy")]
    public void NumPy_agrees_with_the_interpreter() => AssertAgrees(
        spec => bench.Scratch.Write("w.py", Vsd.OutputOfAnyOptions(["python", .. bench.Options(spec)])),
        call => $"print(*w.{call}.ravel().tolist())",
        rows => $"[{string.Join(", ", rows.Select(row => $"[{row}]"))}]",
        lines => bench.Scratch.Run(OptionalTools.Python, "-B", bench.Scratch.Write("use.py", "import w\n" + lines)));

    [FactWith("octave")]
    public void Octave_agrees_with_the_interpreter() => AssertAgrees(
        spec => bench.Scratch.Write("w.m", Vsd.OutputOfAnyOptions(["matlab", "--name", "w", .. bench.Options(spec)])),
        call => $"fprintf('%.17g ', w.{call}.');",
        rows => $"[{string.Join("; ", rows)}]",
        bench.Scratch.Octave);

    [Theory]
    [InlineData("python")]
    [InlineData("matlab --name w")]
    public void Only_double_is_offered_and_a_matrix_has_its_limits(string verb)
    {
        var matrix = bench.Scratch.Write("m.txt", "1 1 0\n1 1.000001 0\n0 0 1");
        Assert.Contains("FORWARD", Vsd.Output([.. verb.Split(' '), "--matrix", matrix]));
        Assert.Contains("always computes in double", Vsd.Refusal($"{verb} --phases 3 --precision q15".Split(' ')));
    }

    private static string List(IEnumerable<double> values) =>
        string.Join(", ", values.Select(value => value.ToString("R", CultureInfo.InvariantCulture)));

    private static void AssertAgrees(
        Action<Spec> generate, Func<string, string> print, Func<IEnumerable<string>, string> matrix, Func<string, string> run)
    {
        string Call(Interpreted conversion)
        {
            var x = matrix(conversion.Inputs.Select(sample => List(sample.Input)));
            var theta = conversion.Rotates ? $", [{List(conversion.Inputs.Select(sample => sample.Theta))}]" : "";
            return print($"{Workbench.Word(conversion.Source)}_to_{Workbench.Word(conversion.Target)}({x}{theta})");
        }

        foreach (var spec in Specs)
        {
            generate(spec);
            var conversions = Interpreted.All(spec);
            var words = run(string.Join('\n', conversions.Select(Call)))
                .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            var results = new Queue<double>(words.Select(Workbench.Number));
            conversions.ForEach(conversion => conversion.AssertAgrees(results));
            Assert.Empty(results);
        }
    }
}
