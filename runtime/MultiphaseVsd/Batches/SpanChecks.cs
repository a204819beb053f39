using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace MultiphaseVsd.Batches;

/// <summary>Refuses wrong spans before anything is written. Parameter names are those of the generated methods.</summary>
internal static unsafe class SpanChecks
{
    public static void RoomForAll(int samples, int room)
    {
        if (room < samples)
        {
            Refuse(
                "destination",
                $"The destination holds {room} samples but the source has {samples}. Pass one at least as long.");
        }
    }

    public static void OneAngleEach(int samples, int angles)
    {
        if (angles != samples)
        {
            Refuse("theta", $"There are {angles} angles for {samples} samples. Pass exactly one angle for each sample.");
        }
    }

    public static int RowLength(int rows, int source, int destination)
    {
        if (source % rows != 0)
        {
            Refuse("source", $"{source} values do not make {rows} rows of equal length. Pass one whole row for each field.");
        }

        if (destination != source)
        {
            Refuse(
                "destination",
                $"The destination has {destination} values but the source has {source}. Slice it to the same length.");
        }

        return source / rows;
    }

    public static void Apart(
        void* source, long sourceBytes, void* theta, long thetaBytes, void* destination, long destinationBytes)
    {
        if (source != destination && Overlap(source, sourceBytes, destination, destinationBytes))
        {
            Refuse("destination", $"The destination overlaps the source. Start both at the same address, or keep them apart.");
        }

        if (Overlap(theta, thetaBytes, destination, destinationBytes))
        {
            Refuse("destination", $"The destination overlaps the angles. Keep them apart.");
        }
    }

    [DoesNotReturn]
    public static void Refuse(string parameter, FormattableString message) =>
        throw new ArgumentException(Invariant(message), parameter);

    public static bool Overlap(void* left, long leftBytes, void* right, long rightBytes) =>
        leftBytes > 0 && rightBytes > 0 && left < (byte*)right + rightBytes && right < (byte*)left + leftBytes;
}
