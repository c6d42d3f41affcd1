using System.Runtime.InteropServices;
using System.Text;

namespace PSJmes.Saving;

/// <summary>Copies a Unix file's extended attributes, among which are its access list and its SELinux label.</summary>
internal static class ExtendedAttributes
{
    private const string AccessList = "system.posix_acl_access";
    private const int LargestOnLinux = 64 * 1024;
    private const int AccessListAndAttributesOnMac = 1 | 4;

    public static bool TryCopy(string from, string to, SafeHandle target)
    {
        var (source, copy) = (Libc.Terminated(from), Libc.Terminated(to));
        if (Libc.IsMac)
        {
            return Libc.CopyOnMac(source, copy, state: 0, AccessListAndAttributesOnMac) == 0;
        }

        // A new file inherits the folder's default list, which may let in more people than the old one did.
        var buffer = new byte[LargestOnLinux];
        var accessList = Libc.Terminated(AccessList);
        if (Read(copy, accessList, buffer) is not null && Libc.RemoveAttribute(target, accessList) != 0)
        {
            return false;
        }

        var length = (int)Math.Max(0, (long)Libc.ListAttributes(source, buffer, buffer.Length));
        var names = Encoding.UTF8.GetString(buffer, 0, length).Split(['\0'], StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in names.Select(Libc.Terminated))
        {
            if (Read(source, name, buffer) is not { } value)
            {
                return false;
            }

            var isThere = Read(copy, name, buffer)?.SequenceEqual(value) == true;
            if (!isThere && Libc.SetAttribute(target, name, value, value.Length, flags: 0) != 0)
            {
                return false;
            }
        }

        return true;
    }

    private static byte[]? Read(byte[] path, byte[] name, byte[] buffer)
    {
        var length = (int)Libc.GetAttribute(path, name, buffer, buffer.Length);
        return length < 0 ? null : buffer.AsSpan(0, length).ToArray();
    }
}
