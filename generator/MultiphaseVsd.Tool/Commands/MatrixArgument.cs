using System.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.MatrixFiles.Expressions;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>Opens the matrix file that a command line names.</summary>
internal static class MatrixArgument
{
    /// <summary>Hands its bytes to a parser. Every error and warning starts with <paramref name="title"/>.</summary>
    public static T Read<T>(
        string path, string title, Encoding? encoding, UserMessages messages, Func<byte[], Action<string>, T> parse)
    {
        using var stream = InputFile.Open(path, title);
        try
        {
            // A pipe or a device has no length to ask for, so the limit is on what is read.
            var bytes = new byte[Limits.Bytes + 1];
            var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length <= Limits.Bytes
                ? parse(
                    encoding is null ? bytes[..length] : Encoding.Convert(encoding, Encoding.UTF8, bytes, 0, length),
                    warning => messages.Warn($"{title}: {warning}"))
                : throw new InputException("the file is over 8 MB. Save only the matrix in it.");
        }
        catch (Exception error) when (error is InputException or IOException or ArgumentException)
        {
            throw new InputException($"{title}: {error.Message}");
        }
    }
}
