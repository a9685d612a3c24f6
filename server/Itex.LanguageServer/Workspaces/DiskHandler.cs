using System.Diagnostics;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.LanguageServer.Protocol;
using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;
using FileSystemWatcher = OmniSharp.Extensions.LanguageServer.Protocol.Models.FileSystemWatcher;

namespace Itex.LanguageServer.Workspaces;

/// <summary>
/// Follows the disk: at once through the editor's watcher, and always by looking again at what was read. No watcher is enough.
/// One sees only the open folders, some report only the editor's own writes, and none reports that a locked file was let go.
/// </summary>
internal sealed class DiskHandler
    : IDidChangeWatchedFilesHandler, IDidChangeWorkspaceFoldersHandler, IOnLanguageServerInitialize, IOnLanguageServerStarted
{
    // On a slow disk or in a large tree, the pause grows so that looking takes about a tenth of the time.
    private const int PauseToWorkRatio = 9;

    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(10);

    private readonly WorkspaceStore store;
    private readonly Client client;
    private readonly LatestWork discovery;

    public DiskHandler(WorkspaceStore store, Client client)
    {
        this.store = store;
        this.client = client;
        discovery = new("Finding projects", client, FindMainFiles);
    }

    public DidChangeWatchedFilesRegistrationOptions GetRegistrationOptions(
        DidChangeWatchedFilesCapability? capability, ClientCapabilities clientCapabilities)
    {
        // Everything, because a pattern heeds letter case, and a deleted folder is reported without its files.
        return new()
        {
            Watchers = new(new FileSystemWatcher
            {
                GlobPattern = "**/*"!,
                Kind = WatchKind.Create | WatchKind.Change | WatchKind.Delete
            })
        };
    }

    public DidChangeWorkspaceFolderRegistrationOptions GetRegistrationOptions(ClientCapabilities clientCapabilities) =>
        new() { Supported = true, ChangeNotifications = true };

    public Task OnInitialize(ILanguageServer server, InitializeParams request, CancellationToken cancellationToken)
    {
        var roots = request.WorkspaceFolders?.Select(folder => folder.Uri) ?? (request.RootUri is { } root ? [root] : []);
        store.Update(snapshot => snapshot with { Roots = [.. roots.Select(Snapshot.PathOf)] });
        return Task.CompletedTask;
    }

    public Task OnStarted(ILanguageServer server, CancellationToken cancellationToken)
    {
        discovery.Request();
        _ = PollAsync();
        return Task.CompletedTask;
    }

    public Task<Unit> Handle(DidChangeWorkspaceFoldersParams request, CancellationToken cancellationToken)
    {
        store.Update(snapshot => snapshot with
        {
            Roots = [.. snapshot.Roots.Except(PathsOf(request.Event.Removed)).Union(PathsOf(request.Event.Added))]
        });
        discovery.Request();
        return Unit.Task;
    }

    public Task<Unit> Handle(DidChangeWatchedFilesParams request, CancellationToken cancellationToken)
    {
        var workspace = store.Current.Workspace;
        var changes = request.Changes
            .Select(change => (Path: Snapshot.PathOf(change.Uri), WasMadeOrDeleted: change.Type != FileChangeType.Changed))
            .Where(change => DiskChanges.Matters(workspace, change.Path, change.WasMadeOrDeleted))
            .ToList();
        Apply([.. changes.Select(change => change.Path)], changes.Any(change => change.WasMadeOrDeleted));
        return Unit.Task;
    }

    private static IEnumerable<FilePath> PathsOf(IEnumerable<WorkspaceFolder>? folders) =>
        folders?.Select(folder => Snapshot.PathOf(folder.Uri)) ?? [];

    private void Apply(List<FilePath> paths, bool filesCameOrWent)
    {
        if (paths.Count > 0)
        {
            store.Update(snapshot => snapshot with { Workspace = snapshot.Workspace.WithDiskChanges(paths) });
        }

        if (filesCameOrWent || paths.Any(path => ProjectConfig.IsSettingsFile(path.Name)))
        {
            discovery.Request();
        }
    }

    private async Task PollAsync()
    {
        var pause = PollInterval;
        while (true)
        {
            await Task.Delay(TimeSpan.FromTicks(Math.Clamp(pause.Ticks, PollInterval.Ticks, LongestPause.Ticks)));
            try
            {
                var start = Stopwatch.GetTimestamp();
                var changed = DiskChanges.Find(store.Current.Workspace);
                pause = changed.Count == 0 ? Stopwatch.GetElapsedTime(start) * PauseToWorkRatio : PollInterval;
                Apply(changed, changed.Any(path => !File.Exists(path.Value)));
            }
            catch (Exception exception)
            {
                client.ReportFault("Watching files", exception);
            }
        }
    }

    // In a workspace of its own, so that the thousands of folders of a large tree are not remembered and checked for changes.
    private void FindMainFiles(CancellationToken cancellation)
    {
        var scratch = new Workspace(store.Current.Workspace.Files.Store);
        var found = store.Current.Roots.SelectMany(scratch.MainFilesUnder).ToImmutableArray();
        cancellation.ThrowIfCancellationRequested();
        store.Update(snapshot => snapshot.MainFiles.SequenceEqual(found) ? snapshot : snapshot with { MainFiles = found });
    }
}
