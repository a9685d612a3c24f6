using System.Text.RegularExpressions;
using Itex.Language.Files;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Preview.Debugging;
using Itex.Preview.Messages;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Itex.LanguageServer.Debugging;

internal sealed record Source(string Name, string Path);

internal sealed record Place(Source Source, int Line, int Column, int EndLine, int EndColumn);

/// <summary>Files, lines and columns, to and from the form that the client chose in <c>initialize</c>.</summary>
/// <param name="uriOf">Gives the URI by which the editor knows a file.</param>
internal sealed partial class ClientPlaces(InitializeArguments client, Func<FilePath, DocumentUri> uriOf)
{
    public int FirstLine { get; } = client.LinesStartAt1 == false ? 0 : 1;

    public int FirstColumn { get; } = client.ColumnsStartAt1 == false ? 0 : 1;

    /// <summary>Takes a path or a URI, whatever the client chose: an editor names an untitled document by its URI.</summary>
    public static FilePath FileOf(string path)
    {
        try
        {
            return UriScheme().IsMatch(path) ? Snapshot.PathOf(DocumentUri.Parse(path)) : FilePath.From(path);
        }
        catch (Exception exception) when (exception is ArgumentException or UriFormatException or IOException)
        {
            throw new DebugException($"'{path}' is not a valid path.");
        }
    }

    public int LineOf(int line) =>
        line >= FirstLine ? line - FirstLine : throw new DebugException($"There is no line {line}. Lines start at {FirstLine}.");

    /// <summary>Null for a column before the first, which some clients send to mean the whole line.</summary>
    public int? ColumnOf(int? column) => column >= FirstColumn ? column - FirstColumn : null;

    public string PathOf(FilePath file)
    {
        var uri = uriOf(file);
        var path = client.PathFormat == "uri" ? null : FileUris.ToPath(uri, OperatingSystem.IsWindows());
        return path ?? uri.ToString();
    }

    public Place? PlaceOf(Location? location)
    {
        if (location is not { File: var file, Range: var (start, end) })
        {
            return null;
        }

        var source = new Source(file.Name, PathOf(file));
        return new(source, start.Line + FirstLine, start.Character + FirstColumn, end.Line + FirstLine, end.Character + FirstColumn);
    }

    // One letter before the colon is a drive.
    [GeneratedRegex("^[A-Za-z][A-Za-z0-9+.-]+:")]
    private static partial Regex UriScheme();
}
