namespace MultiphaseVsd.Input;

/// <summary>Tells what the system refused from a fault in our own code.</summary>
internal static class SystemErrors
{
    private const int UnixBrokenPipe = 32;
    private const int Windows = unchecked((int)0x80070000);
    private const int SharingViolation = Windows + 32, BrokenPipe = Windows + 109;
    private const int PipeClosing = Windows + 232, PipeNotConnected = Windows + 233;

    /// <summary>Whether the program that reads a pipe has stopped, as <c>head</c> does once it has enough.</summary>
    public static bool IsClosedPipe(Exception error) =>
        error is IOException { HResult: UnixBrokenPipe or BrokenPipe or PipeClosing or PipeNotConnected };

    /// <summary>Whether another program has the file open, and Windows lets nobody else at it.</summary>
    public static bool IsInUse(Exception error) => error is IOException { HResult: SharingViolation };

    /// <summary>Why a file or stream could not be written; null if the error is of another kind.</summary>
    public static string? WhyNotWritten(Exception error) => error switch
    {
        // .NET reports a file that grows past its limit as an argument out of range, and a closed descriptor as unauthorised.
        ArgumentOutOfRangeException { ParamName: "value" } => "it would exceed the limit on a file's size",
        UnauthorizedAccessException => "it is closed, or you may not write it",
        IOException => error.Message.TrimEnd('.'),
        _ => null,
    };
}
