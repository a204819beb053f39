using MultiphaseVsd.Backends;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>Which options a number format cannot go with.</summary>
internal static class FormatRules
{
    /// <exception cref="InputException">The format cannot have all that the drive asks for.</exception>
    public static Drive CheckedFor(this Drive drive, NumberFormat format)
    {
        if (drive.Sharing is not null && FixedFormat.Of(format) is { } fixedFormat)
        {
            throw new InputException(
                $"--sharing: it needs floating point, and --precision is {fixedFormat.Name}. Use --precision single, or " +
                "--max-open-phases for references after a fault.");
        }

        return drive;
    }
}
