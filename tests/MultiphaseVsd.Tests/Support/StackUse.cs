using System.Runtime.CompilerServices;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Measures how deep a call goes, by painting the stack and looking how much of the paint is left.</summary>
internal static unsafe class StackUse
{
    private const int PaintedBytes = 1 << 20;
    private const byte Paint = 0xA5;

    /// <summary>The least of a few calls, since the JIT and the signals of the garbage collector use the same stack.</summary>
    public static int Of(Action call)
    {
        var least = int.MaxValue;
        OnThread(2 * PaintedBytes, () =>
        {
            for (var attempt = 0; attempt < 4; attempt++)
            {
                var bottom = PaintStack();
                call();
                least = Math.Min(least, PaintedBytes - Untouched(bottom));
            }
        });
        return least;
    }

    public static void OnThread(int stackBytes, Action call)
    {
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(call), stackBytes);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte* PaintStack()
    {
        var bottom = stackalloc byte[PaintedBytes];
        new Span<byte>(bottom, PaintedBytes).Fill(Paint);
        return bottom;
    }

    private static int Untouched(byte* bottom) => new ReadOnlySpan<byte>(bottom, PaintedBytes).IndexOfAnyExcept(Paint);
}
