using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Sources;

/// <summary>Counts what a compressed file says that it unpacks to, before any of that is unpacked.</summary>
/// <param name="fileBytes">The size of the file.</param>
internal sealed class Unpacking(long fileBytes)
{
    // Measurements pack to a tenth at best. Only a file of little else than zeros gets near these.
    private const long AnyFile = 256L << 20;
    private const long MostRatio = 100;

    private double claimed;

    /// <exception cref="InputException">All claims together are past the limit.</exception>
    public void Claim(double bytes)
    {
        claimed += bytes;
        if (claimed > Math.Max(AnyFile, MostRatio * fileBytes))
        {
            throw new InputException(
                $"the file would unpack to over {AnyFile >> 20} MB and over {MostRatio} times its size, which is the limit. " +
                "If it is not damaged, save only the channels that you need, or save it without compression.");
        }
    }
}
