using System.Security.Cryptography;
using System.Text;
using Itex.Editor;
using Itex.Editor.Scenarios;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.LanguageServer.Protocol;
using Microsoft.CodeAnalysis.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Workspaces;

internal sealed record OpenDocument(DocumentUri Uri, int? Version);

/// <summary>The files and the editor's view of them at one moment. URIs become paths, and back, only here.</summary>
internal sealed record Snapshot(Workspace Workspace)
{
    // No such folder exists, so a document with no file has no neighbours.
    private static readonly FilePath NoDisk = FilePath.From(Path.Combine(Path.GetPathRoot(AppContext.BaseDirectory)!, ".itex-unsaved"));

    public ImmutableDictionary<FilePath, OpenDocument> Open { get; init; } = ImmutableDictionary<FilePath, OpenDocument>.Empty;

    /// <summary>The folders that are open in the editor.</summary>
    public ImmutableArray<FilePath> Roots { get; init; } = [];

    /// <summary>The main files found under the roots.</summary>
    public ImmutableArray<FilePath> MainFiles { get; init; } = [];

    /// <summary>A document that is no file, such as an <c>untitled:</c> one, gets a made-up path of its own.</summary>
    public static FilePath PathOf(DocumentUri uri)
    {
        if (FileUris.ToPath(uri, OperatingSystem.IsWindows()) is { } path)
        {
            return FilePath.From(path);
        }

        var folder = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(uri.ToString())), 0, 8);
        var name = uri.Path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? "Untitled.json" : "Untitled.mnu";
        return NoDisk.Combine(folder).Combine(name);
    }

    public static bool IsOnDisk(FilePath path) => !path.IsInside(NoDisk);

    /// <summary>For an open document, the URI that the editor knows it by.</summary>
    public DocumentUri UriOf(FilePath path) => OpenDocumentOf(path)?.Uri ?? FileUris.FromPath(path.Value, OperatingSystem.IsWindows());

    /// <summary>The editor may have the file open under another path, where one of the two goes through a link.</summary>
    public OpenDocument? OpenDocumentOf(FilePath path)
    {
        if (Open.TryGetValue(path, out var own))
        {
            return own;
        }

        var realPath = Workspace.Files.RealPathOf(path);
        var linked = Workspace.Files.UnsavedFiles.FirstOrDefault(file => Workspace.Files.RealPathOf(file) == realPath);
        return linked is null ? null : Open.GetValueOrDefault(linked);
    }

    public Location LocationOf(SourceDocument document, TextSpan span) =>
        new() { Uri = UriOf(document.Path), Range = document.Text.ToRange(span) };

    /// <summary>Null for a document that is no iTex source. One that is not open is read from the disk.</summary>
    public Caret? CaretAt(DocumentUri uri, Position? position = null)
    {
        var caret = Caret.In(Workspace, PathOf(uri));
        return caret is null || position is null ? caret : caret with { Position = caret.Text.ToOffset(position) };
    }

    /// <summary>Null for a document that is no scenario.</summary>
    public ScenarioFile? ScenarioAt(DocumentUri uri) => ScenarioFile.In(Workspace, PathOf(uri));

    /// <summary>The projects of the open documents, then the others under the roots.</summary>
    public IReadOnlyList<Project> Projects() => ProjectsOf(Open.Keys.Concat(MainFiles));

    public IReadOnlyList<Project> ProjectsOf(IEnumerable<FilePath> files) =>
        [.. files.Where(Workspace.Files.FileExists).SelectMany(Workspace.ProjectsOf).Distinct()];
}
