using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Outputs;

/// <summary>The standard streams of one run.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output.</param>
/// <param name="Messages">The way to standard error.</param>
internal sealed partial record Streams(Stream Input, TextWriter Output, UserMessages Messages)
{
    /// <summary>The file behind standard input, if it is one.</summary>
    public FileIdentity? InputFile { get; init; }

    /// <summary>The same for standard output.</summary>
    public FileIdentity? OutputFile { get; init; }

    public static Streams OfProcess()
    {
        var (input, output) = (Handle(0), Handle(1));
        var error = ConsoleOfWindows(Console.IsErrorRedirected, () => Console.Error) ?? Writer(Console.OpenStandardError());
        var result = ConsoleOfWindows(Console.IsOutputRedirected, () => Console.Out) ?? Writer(OpenOutput(output));
        return new(Console.OpenStandardInput(), result, new(error, !Console.IsErrorRedirected))
        {
            InputFile = FileIdentity.Of(input),
            OutputFile = FileIdentity.Of(output),
        };
    }

    /// <summary>The console's own code page and line ends would make the output differ from machine to machine.</summary>
    public static StreamWriter Writer(Stream stream)
    {
        var withoutMark = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new(stream, withoutMark, bufferSize: 1 << 16) { NewLine = "\n", AutoFlush = true };
    }

    /// <summary>
    /// A console of Windows reads bytes in its own code page. Told of UTF-16, .NET hands it characters instead, and leaves that
    /// page as it is. Null for any other kind of stream.
    /// </summary>
    private static TextWriter? ConsoleOfWindows(bool isRedirected, Func<TextWriter> writer)
    {
        if (isRedirected || !OperatingSystem.IsWindows())
        {
            return null;
        }

        Console.OutputEncoding = Encoding.Unicode;
        return writer();
    }

    /// <summary>The console's stream hides a closed pipe, and an endless input would then be converted for ever.</summary>
    private static Stream OpenOutput(SafeFileHandle handle)
    {
        if (Console.IsOutputRedirected && !handle.IsInvalid)
        {
            // A file must keep the position that it shares with the shell, which a FileStream would not move.
            var direct = new FileStream(handle, FileAccess.Write, bufferSize: 0);
            if (!direct.CanSeek)
            {
                return direct;
            }
        }

        return Console.OpenStandardOutput();
    }

    /// <summary>Windows counts the standard streams down from −10.</summary>
    private static SafeFileHandle Handle(int descriptor) =>
        new(OperatingSystem.IsWindows() ? GetStdHandle(-10 - descriptor) : descriptor, ownsHandle: false);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int number);
}
