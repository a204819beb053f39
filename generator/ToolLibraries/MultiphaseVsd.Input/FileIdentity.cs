using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace MultiphaseVsd.Input;

/// <summary>
/// What the system knows a regular file by, whichever link, mount, letter case or redirection leads to it. .NET does not tell.
/// </summary>
internal readonly partial struct FileIdentity(ulong volume, UInt128 number)
{
    private const int TypeBits = 0xF000, RegularFile = 0x8000;

    private readonly ulong volume = volume;
    private readonly UInt128 number = number;

    /// <summary>Null if there is no regular file there, or the system does not say which it is.</summary>
    public static FileIdentity? Of(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return Windows.Of(path);
        }

        return OperatingSystem.IsLinux() ? Linux.Of(Linux.WorkingFolder, path) : OperatingSystem.IsMacOS() ? Mac.Of(path) : null;
    }

    /// <summary>The same for an open handle.</summary>
    public static FileIdentity? Of(SafeFileHandle handle)
    {
        if (OperatingSystem.IsWindows())
        {
            return Windows.Of(handle);
        }

        var descriptor = (int)handle.DangerousGetHandle();
        return OperatingSystem.IsLinux() ? Linux.Of(descriptor, "") : OperatingSystem.IsMacOS() ? Mac.Of(descriptor) : null;
    }

    /// <summary>A volume of 0 is one that the system does not name, as for a handle that comes from outside Wine.</summary>
    public bool IsSameAs(FileIdentity other) =>
        number == other.number && (volume == other.volume || volume == 0 || other.volume == 0);

    /// <summary>Some network drives give every file the number 0.</summary>
    private static FileIdentity? Known(bool isRegular, ulong volume, UInt128 number) =>
        isRegular && number != 0 ? new(volume, number) : null;

    /// <summary>Unlike stat, statx has one layout on every processor.</summary>
    private static partial class Linux
    {
        public const int WorkingFolder = -100;

        private const int EmptyPathIsDescriptor = 0x1000;
        private const uint TypeAndNumber = 0x101;

        public static FileIdentity? Of(int folder, string path) =>
            statx(folder, path, EmptyPathIsDescriptor, TypeAndNumber, out var status) == 0
                ? Known((status.Mode & TypeBits) == RegularFile, status.Device, status.Inode)
                : null;

        [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
        private static partial int statx(int folder, string path, int flags, uint mask, out Status status);

        [StructLayout(LayoutKind.Explicit, Size = 256)]
        private readonly struct Status
        {
            [FieldOffset(28)] public readonly ushort Mode;
            [FieldOffset(32)] public readonly ulong Inode;
            [FieldOffset(136)] public readonly ulong Device;
        }
    }

    /// <summary>The calls with 64 in their names have one layout on Intel and Arm.</summary>
    private static partial class Mac
    {
        public static FileIdentity? Of(string path) => stat64(path, out var status) == 0 ? status.Identity : null;

        public static FileIdentity? Of(int descriptor) => fstat64(descriptor, out var status) == 0 ? status.Identity : null;

        [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
        private static partial int stat64(string path, out Status status);

        [LibraryImport("libc")]
        private static partial int fstat64(int descriptor, out Status status);

        [StructLayout(LayoutKind.Explicit, Size = 144)]
        private readonly struct Status
        {
            [FieldOffset(0)] private readonly uint device;
            [FieldOffset(4)] private readonly ushort mode;
            [FieldOffset(8)] private readonly ulong inode;

            public FileIdentity? Identity => Known((mode & TypeBits) == RegularFile, device, inode);
        }
    }

    private static partial class Windows
    {
        private const int DiskFile = 1, FileIdInfo = 18;

        /// <summary>It asks for no access, so no other program's lock is in the way. Opening a pipe would use it up.</summary>
        public static FileIdentity? Of(string path)
        {
            if (RealPath.IsDevice(path))
            {
                return null;
            }

            // Only with this prefix may a path be longer than 260 characters.
            var full = Path.GetFullPath(path);
            var name = full is ['\\', '\\', ..] ? full : @"\\?\" + full;
            using var handle = CreateFileW(name, access: 0, FileShare.ReadWrite | FileShare.Delete, 0, FileMode.Open, 0, 0);
            return Of(handle);
        }

        public static FileIdentity? Of(SafeFileHandle handle)
        {
            if (handle.IsInvalid || GetFileType(handle) != DiskFile)
            {
                return null;
            }

            // ReFS needs the longer number, and FAT has only the shorter.
            if (GetFileInformationByHandleEx(handle, FileIdInfo, out var id, size: 24))
            {
                return Known(isRegular: true, id.Volume, new(id.High, id.Low));
            }

            return GetFileInformationByHandle(handle, out var file)
                ? Known(isRegular: true, file.Volume, new(file.IndexHigh, file.IndexLow))
                : null;
        }

        [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
        private static partial SafeFileHandle CreateFileW(
            string name, int access, FileShare share, nint security, FileMode mode, int flags, nint template);

        [LibraryImport("kernel32")]
        private static partial int GetFileType(SafeFileHandle handle);

        [LibraryImport("kernel32")]
        [return: MarshalAs(UnmanagedType.Bool)]
        private static partial bool GetFileInformationByHandle(SafeFileHandle handle, out Information information);

        [LibraryImport("kernel32")]
        [return: MarshalAs(UnmanagedType.Bool)]
        private static partial bool GetFileInformationByHandleEx(SafeFileHandle handle, int kind, out LongId id, int size);

        private readonly record struct LongId(ulong Volume, ulong Low, ulong High);

        [StructLayout(LayoutKind.Explicit, Size = 52)]
        private readonly struct Information
        {
            [FieldOffset(28)] public readonly uint Volume;
            [FieldOffset(44)] public readonly uint IndexHigh;
            [FieldOffset(48)] public readonly uint IndexLow;
        }
    }
}
