using Itex.Language.Files;
using Itex.Preview.Debugging;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Itex.LanguageServer.Debugging;

/// <summary>Where the debugged program runs: alone, or in an editor's preview.</summary>
/// <param name="CreateSession">Takes the receiver of the session's events.</param>
/// <param name="UriOf">Gives the URI by which the editor knows a file.</param>
/// <param name="HasPreview">The user sees the serial traffic there, so it is left out of the debug console.</param>
internal sealed record DebugTarget(Func<Action<DebugEvent>, DebugSession> CreateSession, Func<FilePath, DocumentUri> UriOf, bool HasPreview);

/// <summary>Serves the requests that follow <c>initialize</c>, one at a time.</summary>
internal sealed class AdapterSession : IDisposable
{
    private readonly Outbox outbox;
    private readonly DebugTarget target;
    private readonly ClientPlaces places;
    private readonly DebugSession session;
    private readonly BreakpointRequests breakpoints;
    private readonly InspectionRequests inspection;
    private bool isLaunched;
    private bool isConfigured;
    private bool isEnded;

    public AdapterSession(InitializeArguments client, DebugTarget target, Outbox outbox)
    {
        this.outbox = outbox;
        this.target = target;
        places = new(client, target.UriOf);
        session = target.CreateSession(new EventSender(outbox, places, client).Send);
        breakpoints = new(session, places);
        inspection = new(session, places);
    }

    public static object Capabilities { get; } = new
    {
        SupportsConfigurationDoneRequest = true,
        SupportsConditionalBreakpoints = true,
        SupportsHitConditionalBreakpoints = true,
        SupportsLogPoints = true,
        SupportsFunctionBreakpoints = true,
        SupportsDataBreakpoints = true,
        SupportsBreakpointLocationsRequest = true,
        SupportsStepBack = true,
        SupportsEvaluateForHovers = true,
        SupportsSetVariable = true,
        SupportsSetExpression = true,
        SupportsExceptionInfoRequest = true,
        SupportsRestartRequest = true,
        SupportsTerminateRequest = true,
        ExceptionBreakpointFilters = new[] { new { Filter = BreakpointRequests.ErrorFilter, Label = "Run-time errors", Default = true } },
    };

    /// <summary>Gives the body of the response, or throws a <see cref="DebugException"/>.</summary>
    public Task<object?> ServeAsync(Request request) => request.Command switch
    {
        "threads" => Task.FromResult<object?>(InspectionRequests.Threads()),
        "terminate" => Task.FromResult(Terminate()),
        _ when isEnded => throw new DebugException("The debug session has ended."),
        "launch" => LaunchAsync(request.Read<LaunchArguments>()),
        "configurationDone" => FinishConfigurationAsync(),
        "restart" => BodyAfterAsync(session.RestartAsync),

        "setBreakpoints" => breakpoints.SetLinesAsync(request.Read<SetBreakpointsArguments>()),
        "setFunctionBreakpoints" => breakpoints.SetFunctionsAsync(request.Read<SetFunctionBreakpointsArguments>()),
        "setDataBreakpoints" => breakpoints.SetDataAsync(request.Read<SetDataBreakpointsArguments>()),
        "setExceptionBreakpoints" => breakpoints.SetErrorsAsync(request.Read<SetExceptionBreakpointsArguments>()),
        "breakpointLocations" => breakpoints.LocationsAsync(request.Read<BreakpointLocationsArguments>()),
        "dataBreakpointInfo" => breakpoints.DataInfoAsync(request.Read<DataBreakpointInfoArguments>()),

        "continue" => BodyAfterAsync(() => session.MoveAsync(Movement.Continue), new { AllThreadsContinued = true }),
        "next" => BodyAfterAsync(() => session.MoveAsync(Movement.StepOver)),
        "stepIn" => BodyAfterAsync(() => session.MoveAsync(Movement.StepIn)),
        "stepOut" => BodyAfterAsync(() => session.MoveAsync(Movement.StepOut)),
        "stepBack" => BodyAfterAsync(() => session.MoveAsync(Movement.StepBack)),
        "reverseContinue" => BodyAfterAsync(() => session.MoveAsync(Movement.ReverseContinue)),
        "pause" => BodyAfterAsync(session.PauseAsync),

        "stackTrace" => inspection.StackTraceAsync(request.Read<StackTraceArguments>()),
        "scopes" => inspection.ScopesAsync(),
        "variables" => inspection.VariablesAsync(request.Read<VariablesArguments>()),
        "evaluate" => inspection.EvaluateAsync(request.Read<EvaluateArguments>()),
        "setVariable" => inspection.SetVariableAsync(request.Read<SetVariableArguments>()),
        "setExpression" => inspection.SetExpressionAsync(request.Read<SetExpressionArguments>()),
        "exceptionInfo" => inspection.ExceptionInfoAsync(),
        _ => throw new DebugException($"The iTex debugger has no request '{request.Command}'."),
    };

    public void Dispose()
    {
        if (!isEnded)
        {
            isEnded = true;
            session.Dispose();
        }
    }

    private static async Task<object?> BodyAfterAsync(Func<Task> work, object? body = null)
    {
        await work();
        return body;
    }

    private static FilePath? FileOf(string? path) => string.IsNullOrEmpty(path) ? null : ClientPlaces.FileOf(path);

    private async Task<object?> LaunchAsync(LaunchArguments arguments)
    {
        if (isLaunched)
        {
            throw new DebugException("A program has been launched already.");
        }

        var launch = new DebugLaunch(FileOf(arguments.Program))
        {
            Scenario = FileOf(arguments.Scenario),
            StopOnEntry = arguments.StopOnEntry == true,
            NoDebug = arguments.NoDebug == true,
            ReportsSentBytes = !target.HasPreview,
        };
        if (launch is { Program: null, Scenario: null })
        {
            throw new DebugException("Say what to debug: give 'program' a .mnu file or its folder, or give 'scenario' a scenario file.");
        }

        var mainFile = await session.LaunchAsync(launch);
        isLaunched = true;
        outbox.Raise("process", new { Name = places.PathOf(mainFile), StartMethod = "launch" });
        await StartIfReadyAsync();
        return null;
    }

    private async Task<object?> FinishConfigurationAsync()
    {
        if (!isConfigured)
        {
            isConfigured = true;
            await StartIfReadyAsync();
        }

        return null;
    }

    /// <summary>Clients send <c>launch</c> and <c>configurationDone</c> in either order.</summary>
    private Task StartIfReadyAsync() => isLaunched && isConfigured ? session.StartAsync() : Task.CompletedTask;

    private object? Terminate()
    {
        Dispose();
        outbox.Raise("terminated");
        return null;
    }
}
