namespace MultiphaseVsd.Tests.Recordings;

/// <summary>The same three samples, a millisecond apart, for every format.</summary>
internal static class ThreeSamples
{
    public static double[][] Phases { get; } = [[1.5, -0.75, -0.75], [0, 1.5, -1.5], [-3, 1.5, 4.5]];

    /// <summary>What <c>vsd convert</c> must make of them.</summary>
    public static string Converted(string times = "0 0.001 0.002") => "Time,Alpha,Beta,Gamma\n" + string.Concat(
        times.Split(' ').Zip(["1.5,0,0", "0,1.7320508,0", "-4,-1.7320508,1"], (time, fields) => $"{time},{fields}\n"));

    public static (int Code, string Output, string Error) Convert(string path, string options = "") =>
        Vsd.Run(["convert", path, "--phases", "3", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <summary>
    /// Changes, removes or cuts off a few bytes, again and again. Each result must be read, or refused in one line.
    /// </summary>
    public static void AssertSurvivesDamage(byte[] whole, string options, int trials)
    {
        var (random, refusals) = (new Random(whole.Length), 0);
        byte[] extremes = [0, 1, 0x7F, 0x80, 0xFF, .. "0,9-\n"u8];
        for (var trial = 0; trial < trials; trial++)
        {
            var bytes = whole.Take(trial % 5 == 0 ? random.Next(whole.Length) + 1 : whole.Length).ToArray();
            for (var edit = random.Next(1, 4); edit > 0; edit--)
            {
                bytes[random.Next(bytes.Length)] = trial % 2 == 0
                    ? extremes[random.Next(extremes.Length)]
                    : (byte)random.Next(256);
            }

            var (code, _, error) = Synthetic.Run(bytes, "convert " + options, new(3));
            var isOneLine = error.Count('\n') == 1 && !error.Contains("Exception", StringComparison.Ordinal);
            Assert.True(code == 0 || isOneLine, $"trial {trial}: {error}");
            refusals += code;
        }

        Assert.InRange(refusals, trials / 5, trials - 1);
    }
}
