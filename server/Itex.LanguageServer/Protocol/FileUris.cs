using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Itex.LanguageServer.Protocol;

/// <summary><c>file:</c> URIs to and from paths, for either kind of system, whichever this one is.</summary>
internal static class FileUris
{
    /// <summary>Null for a URI that names no file, such as <c>untitled:</c>.</summary>
    public static string? ToPath(DocumentUri uri, bool windows)
    {
        if (!string.Equals(uri.Scheme, Uri.UriSchemeFile, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var isLocal = uri.Authority is "" || uri.Authority.Equals("localhost", StringComparison.OrdinalIgnoreCase);
        if (!windows)
        {
            return isLocal ? uri.Path : null;
        }

        // Some editors write file://C:/x, which makes the drive the host.
        var path = uri.Authority is [_, ':'] ? $"/{uri.Authority}{uri.Path}" : uri.Path;
        path = path switch
        {
            ['/', var drive, ':'] => $"{char.ToUpperInvariant(drive)}:/",
            ['/', var drive, ':', .. var rest] => $"{char.ToUpperInvariant(drive)}:{rest}",
            _ when uri.Authority is "" => path,
            _ => $"//{uri.Authority}{path}",
        };
        return path.Replace('/', '\\');
    }

    public static DocumentUri FromPath(string path, bool windows)
    {
        var host = "";
        if (windows)
        {
            path = path.Replace('\\', '/');
            if (path.StartsWith("//", StringComparison.Ordinal))
            {
                var parts = path[2..].Split('/', 2);
                (host, path) = (parts[0], parts.ElementAtOrDefault(1) ?? "");
            }
        }

        return new DocumentUri(Uri.UriSchemeFile, host, path, null, null);
    }
}
