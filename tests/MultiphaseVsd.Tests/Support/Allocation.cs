namespace MultiphaseVsd.Tests.Support;

internal static class Allocation
{
    /// <summary>
    /// The bytes that every call allocates. The runtime now and then charges a thread for work of its own, so this is the
    /// least of five calls.
    /// </summary>
    public static long PerCall(Action call) => Enumerable.Range(0, 5).Min(_ =>
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
