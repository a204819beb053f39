namespace MultiphaseVsd.Tests.Modulation;

/// <summary>
/// Requests to a real inverter, and the judgement of what comes back, for C# and for C in every format. A request is the DC
/// voltage, the two limits, 64 bits of the mask, two voltages, the currents and the duties. An answer is λ and the duties for
/// each injection, the headroom, and the rebuilt currents if there is a neutral.
/// </summary>
internal sealed class InverterTrial
{
    private readonly ModulationOracle oracle;
    private readonly string name;
    private readonly int phases;
    private readonly bool isFixed;
    private readonly double full;
    private readonly double unit;
    private readonly Func<double, double> round;
    private readonly List<Request> requests = [];

    public InverterTrial(Spec spec, VsdNeutral neutral, string format, bool hasOpenLegs)
    {
        (oracle, name, phases, isFixed) = (new(spec, neutral), $"{spec} {neutral} {format}", spec.Phases, format[0] == 'q');
        (full, unit) = format switch
        {
            "q15" => (short.MaxValue, 1d / short.MaxValue),
            "q31" => (int.MaxValue, 1d / int.MaxValue),
            _ => (1, Math.ScaleB(1, format == "single" ? -24 : -53)),
        };
        round = x => isFixed ? Math.Clamp(Math.Round(x * full), -full - 1, full) : format == "single" ? (float)x : x;
        AddRequests(new(phases), hasOpenLegs);
    }

    public int Count => requests.Count;

    /// <summary>How many numbers answer all the requests.</summary>
    public int AnswerLength =>
        Count * ((Enum.GetValues<VsdInjection>().Length * (phases + 1)) + 1 + (oracle.Groups.Count > 0 ? phases : 0));

    public IEnumerable<double> Input => requests.SelectMany(request => (double[])
    [
        request.Dc, request.Lowest, request.Highest,
        .. Enumerable.Range(0, 64).Select(bit => (double)((request.Open >> bit) & 1)),
        .. request.First, .. request.Second, .. request.Currents, .. request.Duties,
    ]);

    public void AssertAnswers(Queue<double> answers)
    {
        double[] Take() => [.. Enumerable.Range(0, phases).Select(_ => answers.Dequeue())];
        foreach (var request in requests)
        {
            Array.ForEach(Enum.GetValues<VsdInjection>(),
                injection => AssertDuties(request, injection, answers.Dequeue(), Take()));
            AssertHeadroom(request, answers.Dequeue());
            if (oracle.Groups.Count > 0)
            {
                AssertCurrents(request, Take());
            }
        }

        Assert.Empty(answers);
    }

    private static decimal[] Exactly(double[] values) => Array.ConvertAll(values, Oracle.Exactly);

    private void AddRequests(Random random, bool hasOpenLegs)
    {
        double[] Draw(double size) => [.. Enumerable.Range(0, phases).Select(_ => round(size * ((2 * random.NextDouble()) - 1)))];
        void Add(double dc, (double Lowest, double Highest) limits, double[] first, long open)
        {
            double[] duties = [.. Enumerable.Range(0, phases).Select(_ => round(random.Next(3) / 2.5))];
            var currents = Draw(random.Next(2) == 0 ? 1 : 0.1);
            oracle.Groups.ForEach(group => currents[group.MaxBy(phase => duties[phase])] = isFixed ? full : double.NaN);
            requests.Add(new(
                round(dc), round(limits.Lowest), round(limits.Highest), hasOpenLegs ? open : 0, first, Draw(dc), currents, duties));
        }

        (double, double)[] sound = [(0, 1), (0.02, 0.94), (0.1, 1), (-0d, 0.7), (0.49, 0.52)];
        for (var index = 0; index < 100; index++)
        {
            var dc = index % 10 == 0 ? 0.002 : 0.1 + (0.9 * random.NextDouble());
            var open = random.GetItems([0, 0, 1L << random.Next(phases), random.NextInt64(), -1], 1)[0];
            Add(dc, random.GetItems(sound, 1)[0], Draw(dc * random.GetItems([0.01, 0.2, 0.5, 3, 500], 1)[0]), open);
        }

        // The least λ, and then the faults.
        Add(isFixed ? 1 / full : 1e-25, sound[1],
            [.. Enumerable.Range(0, phases).Select(phase => round(phase == 0 ? 1e25 : -1e25))], 0);
        Array.ForEach<(double, double)>(
            [(0, 0), (0.6, 1), (0, 0.4), (-0.01, 1), (0.9, 0.1)], limits => Add(0.5, limits, Draw(0.1), 1));
        Array.ForEach([0, -0.5], dc => Add(dc, sound[1], Draw(0.1), 0));
        if (!isFixed)
        {
            Array.ForEach<(double, double)>(
                [(0.5, 1), (0, 0.5), (0, 1.01), (double.NaN, 1), (0, double.NaN)], limits => Add(1, limits, Draw(0.1), 0));
            Array.ForEach([double.NaN, double.NegativeInfinity], bad => Add(1, sound[1], [bad, .. Draw(0.1)[1..]], open: 1));
        }
    }

    private bool IsSound(Request request) =>
        request is { Dc: > 0, Lowest: >= 0 } && request.Lowest < full / 2 && request.Highest > full / 2 && request.Highest <= full
        && request.First.All(double.IsFinite);

    private DutyLimits LimitsOf(Request request) =>
        new(Oracle.Exactly(request.Lowest) / (decimal)full, Oracle.Exactly(request.Highest) / (decimal)full, request.Open);

    private void AssertDuties(Request request, VsdInjection injection, double scale, double[] duties)
    {
        var (half, where) = (round(0.5), $"{name}, {injection}: {request} gives {scale} and {string.Join(' ', duties)}");
        if (!IsSound(request))
        {
            Assert.True(scale == 0 && duties.All(duty => duty == half), where);
            return;
        }

        var limits = LimitsOf(request);
        var connected = Enumerable.Range(0, phases).Where(limits.IsConnected).ToList();
        Assert.True(
            scale > 0 && connected.TrueForAll(phase => duties[phase] >= request.Lowest && duties[phase] <= request.Highest), where);
        Assert.True(Enumerable.Range(0, phases).Except(connected).All(phase => duties[phase] == half), where);
        if (request.Dc < 1e-20)
        {
            return;
        }

        var exact = oracle.Modulate(Exactly(request.First), Oracle.Exactly(request.Dc), injection, limits);
        var size = connected.Select(phase => (double)exact.Scale * Math.Abs(request.First[phase]) / request.Dc).Append(1).Max();
        var bound = (decimal)(unit * (isFixed ? 2 : 8 * size));
        var errors = exact.Duties.Prepend(exact.Scale)
            .Zip(Exactly([scale, .. duties]), (right, got) => (got / (decimal)full) - right);
        Assert.True(errors.All(error => Math.Abs(error) <= bound), where);
        foreach (var group in oracle.Groups.Select(all => all.Intersect(connected).Select(phase => duties[phase]).ToList()))
        {
            Assert.True(injection != VsdInjection.ClampLow || group.Count == 0 || group.Min() == request.Lowest, where);
            Assert.True(injection != VsdInjection.ClampHigh || group.Count == 0 || group.Max() == request.Highest, where);
        }
    }

    private void AssertHeadroom(Request request, double share)
    {
        double Share(double slack) => !IsSound(request) ? 0 : (double)oracle.Headroom(
            Exactly(request.First), Exactly(request.Second), Oracle.Exactly(request.Dc * (1 + slack)), LimitsOf(request));

        // An error of 16u·dc in the first voltage counts against the narrowest limits that are tried.
        var (slack, bound) = isFixed ? (0, 2 * unit) : (16 * unit / 0.02, 8 * unit);
        if (request.Dc is <= 0 or >= 1e-20)
        {
            Assert.InRange(share / full, Math.Max(0, Share(-slack) - bound), Share(slack) + (IsSound(request) ? bound : 0));
        }
    }

    private void AssertCurrents(Request request, double[] currents)
    {
        foreach (var group in oracle.Groups)
        {
            var unseen = group.MaxBy(phase => request.Duties[phase]);
            var others = group.Except([unseen]).ToList();
            var rest = -others.Sum(phase => request.Currents[phase]);
            Assert.Equal(others.Select(phase => request.Currents[phase]), others.Select(phase => currents[phase]));
            Assert.Equal(
                isFixed ? Math.Clamp(rest, -full - 1, full) : rest, currents[unseen], isFixed ? 0 : phases * phases * unit);
        }
    }

    private sealed record Request(
        double Dc, double Lowest, double Highest, long Open, double[] First, double[] Second, double[] Currents, double[] Duties);
}
