using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Rendering.Scenarios;
using MediatR;
using Newtonsoft.Json;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Preview;

/// <param name="Update">Accept each screenshot that is missing or differs.</param>
[Method("itex/runScenario", Direction.ClientToServer)]
internal sealed record RunScenarioParams(DocumentUri Uri, bool Update = false) : IRequest<RunScenarioResult>;

internal sealed record RunScenarioResult(IReadOnlyList<StepFailure> Failures);

[JsonObject(ItemNullValueHandling = NullValueHandling.Ignore)]
internal sealed record StepFailure(string Message, string? Expected, string? Actual, Location Location);

/// <summary>Runs one scenario for the Test Explorer, as <c>itex test</c> does.</summary>
internal sealed class RunScenarioHandler(WorkspaceStore store) : IJsonRpcRequestHandler<RunScenarioParams, RunScenarioResult>
{
    public Task<RunScenarioResult> Handle(RunScenarioParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        snapshot =>
        {
            // The server does not watch scenarios, so what it remembers of this one may be old.
            var file = Snapshot.PathOf(request.Uri);
            var result = ScenarioRunner.Run(snapshot.Workspace.WithDiskChanges([file]), file, request.Update, cancellationToken);
            return new RunScenarioResult([.. result.Failures.Select(failure => new StepFailure(
                failure.Message, failure.Expected, failure.Actual,
                    new() { Uri = snapshot.UriOf(failure.File), Range = failure.Span.ToRange() }))]);
        },
        cancellationToken);
}
