using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Itex.Language.Files;

/// <summary>
/// A file's owner and its number of hard links. .NET tells neither, and Mono.Posix would add a native library for each system
/// and still leave out Windows, so the system is asked directly.
/// </summary>
internal static class FileOwnership
{
    /// <summary>Gives the replacement the original's owner. False if a rename would still lose the owner or a hard link.</summary>
    public static bool TryPassOn(string original, string replacement)
    {
        if (OperatingSystem.IsWindows())
        {
            return WindowsLinkCount(original) <= 1 && HaveSameWindowsSecurity(original, replacement);
        }

        if (UnixStatusOf(original) is not { } old || UnixStatusOf(replacement) is not { } created)
        {
            return true;
        }

        if (old.Links > 1)
        {
            return false;
        }

        var hasSameOwner = old.User == created.User && old.Group == created.Group;
        return hasSameOwner || ChangeOwner(NativePath(replacement), old.User, old.Group) == 0;
    }

    private static byte[] NativePath(string path) => Encoding.UTF8.GetBytes(path + '\0');

    /// <summary>Null where the system does not say.</summary>
    private static UnixStatus? UnixStatusOf(string path)
    {
        try
        {
            return OperatingSystem.IsLinux() ? LinuxStatusOf(path) : MacStatusOf(path);
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    // Unlike `struct stat`, `struct statx` has one layout on every processor.
    private static UnixStatus? LinuxStatusOf(string path)
    {
        const int CurrentFolder = -100;
        const uint LinksUserAndGroup = 0x4 | 0x8 | 0x10;
        var status = new uint[64];
        var isKnown = LinuxStatus(CurrentFolder, NativePath(path), 0, LinksUserAndGroup, status) == 0;
        return isKnown ? new(Links: status[4], User: status[5], Group: status[6]) : null;
    }

    // The number of links is the upper half of the second word of `struct stat`.
    private static UnixStatus? MacStatusOf(string path)
    {
        if (!OperatingSystem.IsMacOS())
        {
            return null;
        }

        var status = new uint[64];
        var isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        var result = isIntel ? IntelMacStatus(NativePath(path), status) : ArmMacStatus(NativePath(path), status);
        return result == 0 ? new(Links: status[1] >> 16, User: status[4], Group: status[5]) : null;
    }

    // The number of links is the eleventh of the thirteen words of BY_HANDLE_FILE_INFORMATION.
    private static uint WindowsLinkCount(string path)
    {
        try
        {
            using var handle = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var information = new uint[13];
            return GetFileInformationByHandle(handle, information) ? information[10] : 1;
        }
        catch (UnauthorizedAccessException)
        {
            return 1;
        }
    }

    [SupportedOSPlatform("windows")]
    private static bool HaveSameWindowsSecurity(string original, string replacement)
    {
        const AccessControlSections Sections = AccessControlSections.Owner | AccessControlSections.Access;
        try
        {
            return new FileSecurity(original, Sections).GetSecurityDescriptorSddlForm(Sections)
                == new FileSecurity(replacement, Sections).GetSecurityDescriptorSddlForm(Sections);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or NotSupportedException or InvalidOperationException)
        {
            // A card has no owners.
            return true;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int LinuxStatus(int folder, byte[] path, int flags, uint mask, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int IntelMacStatus(byte[] path, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "stat")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int ArmMacStatus(byte[] path, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "lchown")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int ChangeOwner(byte[] path, uint user, uint group);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool GetFileInformationByHandle(SafeFileHandle handle, [Out] uint[] information);

    private sealed record UnixStatus(uint Links, uint User, uint Group);
}
