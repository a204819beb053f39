using System.Numerics;
using Xunit.Abstractions;
using static MultiphaseVsd.Tests.Recordings.Wave;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>Drives that hold, ramp, stop and reverse, under offsets, harmonics, noise and ripple.</summary>
/// <remarks>The variable <c>VSD_TRIALS</c> asks for more of them. The worst errors go to the test's output.</remarks>
public class MotionPropertyTests(ITestOutputHelper log)
{
    private const double Rate = 5000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_row_is_right_and_only_turns_at_a_standstill_lack_one(bool withAngle)
    {
        var trials = int.TryParse(Environment.GetEnvironmentVariable("VSD_TRIALS"), out var many) ? many : 12;
        Dictionary<string, double> worst = [];
        Dictionary<string, string> faults = [];
        void Hold(string what, double error, double bound, Drive drive, object place)
        {
            worst[what] = Math.Max(worst.GetValueOrDefault(what), error);
            if (!(error <= bound))
            {
                faults.TryAdd($"{drive}: {what}", $"off by {error:G3} at {place}");
            }
        }

        for (var seed = 0; seed < trials; seed++)
        {
            var drive = new Drive(seed);
            var (output, error) = drive.Record(withAngle).Run("trend");
            var rows = Synthetic.Numbers(output);
            Hold("rows lacking for each spell", (drive.Travel - rows.Length) / drive.Spells, 5, drive, error.Split('\n')[^2]);
            Assert.True(rows.Length > drive.Travel - 5 || error.Contains("there is no row from"), error);
            foreach (var row in rows)
            {
                var (hertz, size) = (drive.Hertz(row[0]), drive.Size(row[0]));
                var (along, against) = hertz > 0 ? (row[2], row[3]) : (row[3], row[2]);
                var (kind, amplitudeBound, frequencyBound) = drive.IsCalm(row[0]) ? ("calm", 0.01, 0.02) : ("fast", 0.1, 0.1);
                Hold($"{kind} frequency", Math.Abs((row[1] / Math.Abs(hertz)) - 1), frequencyBound, drive, row[0]);
                Hold($"{kind} amplitude", Math.Max(Math.Abs(along - size), against) / size, amplitudeBound, drive, row[0]);
            }
        }

        log.WriteLine(string.Join('\n', worst.Select(pair => $"{pair.Key}: {pair.Value:G3}")));
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(30)));
    }

    /// <summary>Its speed is a straight line from each corner to the next, half a second later.</summary>
    private sealed class Drive
    {
        private const int Corners = 6;

        private readonly int seed;
        private readonly Random random;
        private readonly double[] corners = new double[Corners];
        private readonly double[] times = Synthetic.Even((int)(Rate * (Corners - 1) / 2), Rate);
        private readonly double[] turns;
        private readonly double followsSpeed;

        public Drive(int seed)
        {
            (this.seed, random) = (seed, new(seed));
            double Running() => (random.Next(3) == 0 ? -1 : 1) * random.Next(25, 100);
            for (var corner = 0; corner < Corners; corner++)
            {
                corners[corner] = random.Next(4) switch
                {
                    0 when corner != 2 => 0,
                    1 when corner > 0 && (corner != 2 || corners[1] != 0) => corners[corner - 1],
                    _ => Running(),
                };
            }

            var passed = 0d;
            turns = Array.ConvertAll(times, time => passed += Hertz(time - (0.5 / Rate)) / Rate);
            followsSpeed = random.Next(2) * 0.7;
        }

        public double Travel => times.Sum(time => Math.Abs(Hertz(time))) / Rate;

        /// <summary>The stretches in which it turns.</summary>
        public int Spells => (corners[0] == 0 ? 0 : 1)
            + corners.Zip(corners.Skip(1)).Count(pair => pair.Second != 0 && Math.Sign(pair.First) != Math.Sign(pair.Second));

        public double Hertz(double time) => Math.Clamp((int)(2 * time), 0, Corners - 2) is var corner
            ? double.Lerp(corners[corner], corners[corner + 1], (2 * time) - corner)
            : 0;

        /// <summary>That of a current, or of a voltage with its boost.</summary>
        public double Size(double time) => 1 - followsSpeed + (followsSpeed * Math.Abs(Hertz(time)) / 100);

        /// <summary>Whether the speed changes by under 5 % a period, for three periods around.</summary>
        public bool IsCalm(double time) => Enumerable.Range(-3, 6).Select(period => time + (period / Math.Abs(Hertz(time))))
            .All(at => Math.Abs((Hertz(at + (1 / Math.Abs(Hertz(time)))) - Hertz(at)) / Hertz(time)) < 0.05);

        public Wave Record(bool withAngle)
        {
            Complex Some(double most) => most * random.NextDouble() * Turn(random.NextDouble());
            var (offset, fading, fifth, seventh, ripple) = (Some(0.5), Some(0.2), Some(0.1), Some(0.05), Some(0.15));
            var carrier = random.Next(1200, 2000);
            double Theta(double time) => turns[(int)Math.Round(time * Rate)];
            Complex At(double time, double theta) => offset + (fading * Math.Exp(-time))
                + (Size(time) * (Turn(theta) + (fifth * Turn(-5 * theta)) + (seventh * Turn(7 * theta))))
                + (ripple * (Turn((carrier * time) - (2 * theta)) + Turn(-(carrier * time) - (2 * theta))));
            return new(time => At(time, Theta(time)))
            {
                Times = times,
                Noise = 0.004 * random.NextDouble(),
                Angle = withAngle ? Theta : null,
            };
        }

        public override string ToString() => $"seed {seed}, {string.Join(' ', corners)} Hz";
    }
}
