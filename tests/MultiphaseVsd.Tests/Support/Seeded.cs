using CsCheck;

namespace MultiphaseVsd.Tests.Support;

/// <summary>CsCheck seeds only a property's first case. These are the same on every run, and a failure names its case.</summary>
internal static class Seeded
{
    public static IEnumerable<T> Take<T>(this Gen<T> generator, int count, ulong seed)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _));
    }
}
