using Microsoft.CodeAnalysis;
using MultiphaseVsd.Batches;

namespace MultiphaseVsd.Tests.Transforms;

public class StackTests
{
    private const int MostBytes = 100_000;
    private const int SmallThreadBytes = 128 * 1024;

    /// <summary>Rows of this length crowd into the same cache sets.</summary>
    private const int Count = 256;

    /// <summary>A batch of more bytes is streamed.</summary>
    private const int CachedBytes = 16 << 20;

    private static readonly Dictionary<string, Spec> Specs = new()
    {
        ["the largest prime"] = new(251) { FrameSpeeds = Speeds(125) },
        ["the most phases and planes"] = new(256, true) { FrameSpeeds = Speeds(128), Precision = VsdPrecision.Double },
        ["a dense matrix"] = new(144) { Matrix = Matrix(144, rest: 0.001), FrameSpeeds = Speeds(72) },
        ["many unrolled fields"] = new(156) { Matrix = Matrix(156, rest: 0), Precision = VsdPrecision.Double },
        ["a long unrolled program"] = new(64),
        ["a long unrolled prime"] = new(61),
        ["streamed, with tables"] = new(64) { Matrix = Matrix(64, rest: 0.01), FrameSpeeds = Speeds(32) },
        ["unrolled, dense and turning"] = new(24) { Matrix = Matrix(24, rest: 0.01), FrameSpeeds = Speeds(12) },
    };

    public static TheoryData<string> Names { get; } = [.. Specs.Keys];

    /// <summary>A call is measured before it goes on the small thread, where an overflow would end all the tests.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void No_call_takes_more_than_100_KB_in_any_build(string winding)
    {
        var spec = Specs[winding];
        var generated = Compiler.Default.Run(spec.Attribute + Adapters.Class("W", spec));
        foreach (var level in Enum.GetValues<OptimizationLevel>())
        {
            var compilation = generated.Output.WithOptions(generated.Output.Options.WithOptimizationLevel(level));
            var type = (generated with { Output = compilation }).Load().GetType("W")!;
            foreach (var (name, call) in Calls(type, spec))
            {
                var bytes = StackUse.Of(call);
                Assert.True(bytes <= MostBytes, $"{name} takes {bytes} bytes in a {level} build.");
                StackUse.OnThread(SmallThreadBytes, call);
            }
        }
    }

    private static IEnumerable<(string Name, Action Call)> Calls(Type type, Spec spec) =>
        from conversion in Subject.ConversionsOf(new(spec))
        from layout in Subject.Layouts(conversion)
        let name = Adapters.Name(conversion.Source, conversion.Target, layout)
        from count in layout is Layout.Structs or Layout.Planar ? Counts(spec) : [1]
        select (name, spec.IsSingle ? Bind<float>(type, name, spec, count) : Bind<double>(type, name, spec, count));

    private static int[] Counts(Spec spec) =>
        spec.Phases == Staging.MostStreamedFields ? [Count, (CachedBytes / sizeof(float) / spec.Phases) + 1] : [Count];

    private static Action Bind<T>(Type type, string method, Spec spec, int count)
    {
        var call = type.GetMethod(method)!.CreateDelegate<Call<T>>();
        var (source, theta, destination) = (new T[count * spec.Phases], new T[count], new T[count * spec.Phases]);
        return () => call(source, theta, destination);
    }

    private static int[] Speeds(int planes) => [.. Enumerable.Range(0, planes).Select(plane => 1 + (plane % 7))];

    /// <summary>A diagonal that outweighs the rest keeps the matrix well conditioned.</summary>
    private static double[] Matrix(int n, double rest)
    {
        var random = new Random(n);
        return [.. Enumerable.Range(0, n * n).Select(index => index % (n + 1) == 0 ? 1 : rest * random.NextDouble())];
    }
}
