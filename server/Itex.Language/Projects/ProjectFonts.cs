using System.Security.Cryptography;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Syntax;

namespace Itex.Language.Projects;

/// <summary>What a project's <c>itex.json</c> and <c>itex-module.json</c> say about one font.</summary>
/// <param name="Measured">Null if it was not measured, or has changed since.</param>
/// <param name="IsStale">Its file has changed since it was measured.</param>
/// <param name="SetHeight">The height that <c>itex.json</c> gives.</param>
/// <param name="TrueTypeName">The stand-in that <c>itex.json</c> names, relative to the project's folder.</param>
public sealed record FontSettings(MeasuredFont? Measured, bool IsStale, int? SetHeight, string? TrueTypeName)
{
    /// <summary>Null where neither file gives one.</summary>
    public int? Height => SetHeight ?? (Measured is { Height: > 0 } ? Measured.Height : null);
}

public static class ProjectFonts
{
    public static FontSettings OfBuiltIn(Project project, string name)
    {
        var settings = Configured(project, name);

        // The height of a built-in font is documented.
        return settings with { Measured = project.Answers.Fonts.GetValueOrDefault(name), SetHeight = null };
    }

    public static FontSettings OfFile(Project project, CardPath path)
    {
        var settings = Configured(project, Path.GetFileName(path.Name));

        // An option such as start= moves the characters to other codes than those that were measured.
        if (project.Answers.Fonts.Count == 0 || path.Options.Length > 0 || project.Resolve(path).Path is not { } file)
        {
            return settings;
        }

        if (project.Answers.Fonts.GetValueOrDefault(file.RelativeTo(project.CardFolder)) is not { } measured)
        {
            return settings;
        }

        var isSameFile = string.Equals(measured.Sha256, Sha256Of(project, file), StringComparison.OrdinalIgnoreCase);
        return isSameFile ? settings with { Measured = measured } : settings with { IsStale = true };
    }

    /// <summary>In hex. Null if the file cannot be read.</summary>
    public static string? Sha256Of(Project project, FilePath file) =>
        project.Files.Read(file, stream => new Digest(Convert.ToHexStringLower(SHA256.HashData(stream))))?.Hex;

    /// <summary>A stand-in that <c>itex.json</c> names. Null if it is not in the project's folder.</summary>
    public static FilePath? FindTrueType(Project project, string name) =>
        CardFiles.Resolve(project.Files, project.Folder, project.Folder, name).Path;

    /// <summary>The stand-ins and the measured fonts: a change to one of these files changes how text looks.</summary>
    public static IEnumerable<FilePath> FilesNamedInSettings(Project project)
    {
        var standIns = project.Config.FontFiles.Values.Select(font => FindTrueType(project, font.Name));
        var measured = project.Answers.Fonts.Keys.Select(name => project.Resolve(name).Path);
        return standIns.Concat(measured).OfType<FilePath>();
    }

    private static FontSettings Configured(Project project, string name) =>
        new(null, false, project.Config.Fonts.GetValueOrDefault(name)?.Height, project.Config.FontFiles.GetValueOrDefault(name)?.Name);

    // What is read from a file is kept by its type.
    private sealed record Digest(string Hex);
}
