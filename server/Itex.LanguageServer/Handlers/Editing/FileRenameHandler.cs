using Itex.Editor.Renaming;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using MediatR;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Itex.LanguageServer.Handlers.Editing;

internal sealed record RenamedFile(DocumentUri OldUri, DocumentUri NewUri);

/// <summary>OmniSharp's own type has one URI for each file, where the protocol has two.</summary>
[Method(WorkspaceNames.WillRenameFiles, Direction.ClientToServer)]
internal sealed record FileRenameParams(RenamedFile[] Files) : IRequest<WorkspaceEdit?>;

internal sealed class FileRenameHandler(WorkspaceStore store, Client client)
    : IJsonRpcRequestHandler<FileRenameParams, WorkspaceEdit?>, IOnLanguageServerInitialized
{
    public Task<WorkspaceEdit?> Handle(FileRenameParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        snapshot => FileMoves.Edits(snapshot.Workspace, [.. request.Files.Select(MoveOf)]) is { Count: > 0 } edits
            ? WorkspaceEdits.From(edits, snapshot, client)
            : null,
        cancellationToken);

    public Task OnInitialized(
        ILanguageServer server, InitializeParams request, InitializeResult result, CancellationToken cancellationToken)
    {
        // Any file, since a program may read one of any type with FILE, and any folder.
        (result.Capabilities.Workspace ??= new()).FileOperations = new()
        {
            WillRename = new WillRenameFileRegistrationOptions.StaticOptions
            {
                Filters = new(new FileOperationFilter { Scheme = "file", Pattern = new() { Glob = "**/*" } }),
            },
        };
        return Task.CompletedTask;
    }

    private static FileMove MoveOf(RenamedFile file) => new(Snapshot.PathOf(file.OldUri), Snapshot.PathOf(file.NewUri));
}
