using System.Numerics;

namespace MultiphaseVsd.Tests.Support;

/// <summary>
/// Values that start as NaN, between two margins of huge finite numbers that all differ. Reading a margin ruins a result, and
/// writing one shows, even if what is written is NaN or comes from another margin.
/// </summary>
internal sealed class Fenced<T>
    where T : IFloatingPointIeee754<T>
{
    private const int Margin = 19;

    private readonly T[] margins;
    private readonly T[] memory;

    public Fenced(int length, double mark)
    {
        margins = [.. Enumerable.Range(1, 2 * Margin).Select(index => T.CreateChecked(mark * Math.Sqrt(index)))];
        memory = [.. margins[..Margin], .. Enumerable.Repeat(T.NaN, length), .. margins[Margin..]];
    }

    public Span<T> Values => memory.AsSpan(Margin..^Margin);

    public bool IsIntact => margins.SequenceEqual([.. memory[..Margin], .. memory[^Margin..]]);
}
