using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Outputs;

/// <summary>A file that a command reads or writes, and that no further output may therefore be.</summary>
/// <param name="Role">What it is to the command, such as "the recording".</param>
/// <param name="Identity">Null if it is no regular file, or does not exist yet.</param>
/// <param name="Path">Null for a standard stream.</param>
internal sealed record UsedFile(string Role, FileIdentity? Identity, string? Path = null)
{
    /// <summary>The paths that name no file are left out.</summary>
    public static IEnumerable<UsedFile> At(string role, params IEnumerable<string?> paths) =>
        paths.OfType<string>().Where(path => path is not ("" or "-"))
            .Select(path => new UsedFile(role, FileIdentity.Of(path), path));

    /// <summary>A terminal may be both read and written, so a device is the same as nothing.</summary>
    public bool IsSameAs(UsedFile other)
    {
        if ((Identity, other.Identity) is ({ } known, { } otherKnown))
        {
            return known.IsSameAs(otherKnown);
        }

        if (Path is null || other.Path is null)
        {
            return false;
        }

        var own = RealPath.Of(Path);
        var letters = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return !RealPath.IsDevice(own) && own.Equals(RealPath.Of(other.Path), letters);
    }
}
