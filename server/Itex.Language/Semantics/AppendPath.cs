using System.Buffers;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using static System.FormattableString;

namespace Itex.Language.Semantics;

/// <summary>Why a file cannot be written.</summary>
/// <param name="Reason">What follows the path in a sentence.</param>
/// <param name="IsCertain">False where a module might still take the path.</param>
public sealed record PathProblem(string Reason, bool IsCertain);

/// <summary>The path that <c>FILE("APPEND")</c> writes to, as the linter, the export and the simulator all read it.</summary>
/// <param name="Name">From the root of the drive, with forward slashes and no <c>.</c> or <c>..</c> in it. Empty with a problem.</param>
public sealed record AppendPath(Drive Drive, string Name, PathProblem? Problem = null)
{
    private const int LongestName = 256;
    private const int LongestPath = 8191;

    private static readonly SearchValues<char> NotOnFat = SearchValues.Create("\"*:<>?|");

    /// <summary>Null unless the command is <c>FILE("APPEND")</c> with its path in quotes.</summary>
    public static AppendPath? Of(BoundCommand command) =>
        command.Is("FILE", "append") && !command.IsUncertain && command.Argument("path") is StringSyntax text ? Parse(text.Value) : null;

    public static AppendPath Parse(string text)
    {
        text = text.Trim();
        var drive = CardPath.Parse(text).Drive;
        var slash = text.IndexOf('/');
        if (drive is not (Drive.Sdhc or Drive.Nand))
        {
            return new(drive, "", new("does not start with SDHC/", IsCertain: !MayBeDrive(text[..Math.Max(0, slash)])));
        }

        if (text.Length > LongestPath)
        {
            return new(drive, "", new(Invariant($"is longer than the {LongestPath} characters that a path can have"), IsCertain: true));
        }

        var parts = new List<string>();
        var problem = Split(text[(slash + 1)..], parts) ?? (drive == Drive.Nand ? ProblemInFlash(parts) : null);
        return new(drive, problem is null ? string.Join('/', parts) : "", problem);
    }

    // Another word in capitals may be a drive that the catalogue lacks.
    private static bool MayBeDrive(string word) =>
        word.Length > 2 && word.All(char.IsAsciiLetterUpper) && NearMiss.Find(word, ["SDHC", "NAND"]) is null;

    private static PathProblem? Split(string path, List<string> parts)
    {
        var written = path.Split('/', '\\');
        foreach (var part in written)
        {
            if (part == ".." && parts.Count == 0)
            {
                return new("leads out of the card", IsCertain: true);
            }

            if (part == "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part != ".")
            {
                if (ProblemInName(part) is { } problem)
                {
                    return problem;
                }

                parts.Add(AsStored(part));
            }
        }

        return written[^1] is "." or ".." ? new("names a folder, not a file", IsCertain: true) : null;
    }

    // FAT drops the dots and spaces at the end of a name.
    private static string AsStored(string name) => name.TrimEnd('.', ' ');

    private static PathProblem? ProblemInName(string name)
    {
        if (name.Length > LongestName)
        {
            return new(Invariant($"has a name of more than {LongestName} characters"), IsCertain: true);
        }

        if (name.Contains('£'))
        {
            return new("has a '£', which the module does not take in a name", IsCertain: true);
        }

        if (name.AsSpan().IndexOfAny(NotOnFat) is >= 0 and var at)
        {
            return new($"has a '{name[at]}', which a FAT card does not take in a name", IsCertain: false);
        }

        if (name.AsSpan().ContainsAnyInRange('\0', '\x1F'))
        {
            return new("has a control character, which a FAT card does not take in a name", IsCertain: false);
        }

        return AsStored(name).Length == 0 ? new("has an empty name in it", IsCertain: false) : null;
    }

    private static PathProblem? ProblemInFlash(List<string> parts)
    {
        var stem = Catalogue.Limit("fileNameLength").Value;
        var extension = Catalogue.Limit("fileExtensionLength").Value;
        var pieces = parts[^1].Split('.');
        var isShort = pieces.Length <= 2 && pieces[0].Length <= stem && (pieces.Length == 1 || pieces[1].Length <= extension);
        return parts.Count == 1 && isShort
            ? null
            : new(Invariant($"does not suit NAND, which has no folders and takes {stem} characters, a dot and {extension} more"), false);
    }
}
