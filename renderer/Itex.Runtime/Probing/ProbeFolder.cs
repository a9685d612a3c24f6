using System.Text;
using Itex.Language.Export;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Runtime.Probing;

/// <summary>Writes the probe to a folder that holds no other program.</summary>
public static class ProbeFolder
{
    /// <summary>Returns the names that it wrote. Nothing is written to a folder that is refused.</summary>
    /// <exception cref="IOException">With a message for the user.</exception>
    public static List<string> Write(ProbeCard card, FilePath folder)
    {
        if (File.Exists(folder.Value))
        {
            throw new IOException($"'{folder}' is a file, not a folder.");
        }

        var disk = new Workspace(DiskFileStore.Instance);
        var programs = disk.FilesUnder(folder, ".mnu").ToList();
        var firmware = disk.FilesUnder(folder, ".bin").Where(file => file.Parent == folder);
        if (programs.Where(file => !IsProbe(disk, file)).Concat(firmware).FirstOrDefault() is { } other)
        {
            throw new IOException(
                $"'{folder}' holds '{other.RelativeTo(folder)}', which the module might run. The probe needs an empty card.");
        }

        // Beside an earlier probe, a font of the same name is that probe's copy.
        var fonts = card.Fonts.Where(font => font.File is not null).ToList();
        if (programs.Count == 0 && fonts.Find(font => IsOtherFile(card, font, TargetOf(disk, folder, font.NameOnCard))) is { } taken)
        {
            throw new IOException($"'{folder}' holds another '{taken.NameOnCard}', which would be lost. The probe needs an empty card.");
        }

        Directory.CreateDirectory(folder.Value);
        foreach (var font in fonts)
        {
            using var bytes = card.Project.Files.Store.OpenRead(font.File!);
            AtomicFile.Write(TargetOf(disk, folder, font.NameOnCard), bytes);
        }

        // The start file goes last, so that a new card is not started from while it is incomplete.
        var main = TargetOf(disk, folder, card.MainFile);
        AtomicFile.Write(main, Encoding.ASCII.GetBytes(card.Program));
        foreach (var earlier in programs.Where(file => file.Parent == folder && file != main))
        {
            File.Delete(earlier.Value);
        }

        return [.. fonts.Select(font => font.NameOnCard), card.MainFile];
    }

    public static bool IsProbe(Workspace workspace, FilePath file) =>
        workspace.Files.DocumentOf(file).Text.Lines[0].ToString() == ProbeProgram.FirstLine;

    /// <summary>The folders to which a probe was written, whose fonts are only copies.</summary>
    internal static List<FilePath> CardsUnder(Workspace workspace, FilePath folder) =>
        [.. workspace.MainFilesUnder(folder).Where(file => file.Parent != folder && IsProbe(workspace, file)).Select(file => file.Parent!)];

    private static FilePath TargetOf(Workspace disk, FilePath folder, string name) => CardWriter.TargetOf(disk.Files, folder, name);

    private static bool IsOtherFile(ProbeCard card, ProbeFont font, FilePath target) =>
        File.Exists(target.Value) && ProjectFonts.Sha256Of(card.Project, target) != font.Sha256;
}
