namespace Itex.Language.Files;

/// <summary>A full, normalised path that compares as this machine's file system does.</summary>
public sealed class FilePath : IEquatable<FilePath>
{
    private static readonly StringComparison Comparison =
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private FilePath(string value) => Value = value;

    public string Value { get; }

    /// <summary>The last part, with its extension.</summary>
    public string Name => Path.GetFileName(Value);

    /// <summary>The folder above; null at the root.</summary>
    public FilePath? Parent => Path.GetDirectoryName(Value) is { } parent ? new(parent) : null;

    public bool IsSource => HasExtension(".mnu");

    /// <summary>Makes a path full, from the current folder if it is relative.</summary>
    public static FilePath From(string path) => new(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

    public static bool operator ==(FilePath? left, FilePath? right) => left?.Equals(right) ?? right is null;

    public static bool operator !=(FilePath? left, FilePath? right) => !(left == right);

    public FilePath Combine(string relative) => From(Path.Combine(Value, relative));

    public bool HasExtension(string extension) => Value.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>True for the folder itself and anything below it. Links are not followed.</summary>
    public bool IsInside(FilePath folder) =>
        Value.StartsWith(folder.Value, Comparison)
        && (Value.Length == folder.Value.Length
            || Path.EndsInDirectorySeparator(folder.Value)
            || Value[folder.Value.Length] == Path.DirectorySeparatorChar);

    /// <summary>The way from a folder to here, with forward slashes on every system.</summary>
    public string RelativeTo(FilePath folder) => Path.GetRelativePath(folder.Value, Value).Replace(Path.DirectorySeparatorChar, '/');

    public bool Equals(FilePath? other) => other is not null && string.Equals(Value, other.Value, Comparison);

    public override bool Equals(object? obj) => Equals(obj as FilePath);

    public override int GetHashCode() => Value.GetHashCode(Comparison);

    public override string ToString() => Value;
}
