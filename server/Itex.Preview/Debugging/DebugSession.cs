using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Runtime;

namespace Itex.Preview.Debugging;

/// <summary>
/// One session of the debugger. Call <see cref="LaunchAsync"/>, set the breakpoints, then call <see cref="StartAsync"/>.
/// Any thread may call it. Each call is queued before it returns, and the calls run in that order on the program's one thread.
/// A call that cannot be done fails with a <see cref="DebugException"/>.
/// Events are sent on the program's thread, so their receiver must not block. One may come before the task of the call
/// that caused it has ended: a protocol that wants the answer first must hold the event back.
/// </summary>
internal sealed class DebugSession : IDisposable
{
    private readonly PreviewHost host;
    private readonly PreviewDebugger debugger;
    private readonly Action reload;
    private readonly bool ownsHost;
    private volatile bool isDisposed;

    /// <param name="reload">Makes the host read the files again, if no editor tells it of changes.</param>
    private DebugSession(PreviewHost host, Action<DebugEvent> send, bool hasPreview, Action reload)
    {
        this.host = host;
        this.reload = reload;
        ownsHost = !hasPreview;
        debugger = new(host, hasPreview, SendUnlessDisposed);

        void SendUnlessDisposed(DebugEvent message)
        {
            if (!isDisposed)
            {
                send(message);
            }
        }
    }

    /// <summary>Debugs the program in the editor's preview, whether that is open already or opens later.</summary>
    public static DebugSession InPreview(PreviewHost host, Action<DebugEvent> send) => new(host, send, hasPreview: true, reload: () => { });

    /// <summary>Debugs a program that has no preview. A scenario runs as fast as it can; without one, the clock is real.</summary>
    /// <param name="reportFault">Gets a failure that has no call to answer.</param>
    public static DebugSession Alone(Workspace workspace, Action<DebugEvent> send, Action<Exception> reportFault)
    {
        var host = new PreviewHost(() => workspace, send: _ => { }, reportFault);
        return new(host, send, hasPreview: false, reload: () => workspace = new(workspace.Files.Store));
    }

    /// <summary>Loads the program, and runs nothing yet. Gives its main file.</summary>
    public Task<FilePath> LaunchAsync(DebugLaunch launch) => AskAsync(() =>
    {
        reload();
        return debugger.Launch(launch);
    });

    /// <summary>Switches the module on.</summary>
    public Task StartAsync() => DoAsync(debugger.Start);

    /// <summary>Switches a new module on, with the same breakpoints. A scenario plays from its first step.</summary>
    public Task RestartAsync() => DoAsync(() =>
    {
        reload();
        debugger.Restart();
    });

    /// <summary>Replaces those of one file, and gives their states in the same order. Those set before the launch change with it.</summary>
    public Task<ImmutableArray<BreakpointState>> SetLineBreakpointsAsync(FilePath file, IReadOnlyList<LineBreakpoint> breakpoints) =>
        AskAsync(() => debugger.Breakpoints.SetLines(host.LatestWorkspace.Files.DocumentOf(file), breakpoints));

    public Task<ImmutableArray<BreakpointState>> SetFunctionBreakpointsAsync(IReadOnlyList<FunctionBreakpoint> breakpoints) =>
        AskAsync(() => debugger.Breakpoints.SetFunctions(breakpoints));

    public Task<ImmutableArray<BreakpointState>> SetDataBreakpointsAsync(IReadOnlyList<DataBreakpoint> breakpoints) =>
        AskAsync(() => debugger.Breakpoints.SetData(breakpoints));

    /// <summary>Whether a run-time error stops in the debugger, as it does unless this turns it off.</summary>
    public Task SetStopOnErrorAsync(bool stops) => DoAsync(() => debugger.StopsOnError = stops);

    /// <summary>The commands that start in these lines, both included.</summary>
    public Task<ImmutableArray<TextRange>> BreakpointPlacesAsync(FilePath file, int firstLine, int lastLine) =>
        AskAsync(() => CommandFinder.PlacesIn(host.LatestWorkspace.Files.DocumentOf(file), firstLine, lastLine));

    /// <param name="parent">The reference whose child has this name. Null if the name is an expression.</param>
    public Task<DataTarget> DataTargetAsync(int? parent, string name) => AskAsync(() => debugger.Values.DataTargetOf(parent, name));

    /// <summary>Starts the movement. A <see cref="StoppedEvent"/> or an <see cref="EndedEvent"/> tells where it ends.</summary>
    public Task MoveAsync(Movement movement) => DoAsync(() => debugger.Move(movement));

    public Task PauseAsync() => DoAsync(debugger.Pause);

    /// <summary>Innermost first. A program that has nothing to do has one frame, which says so and lies at its page.</summary>
    public Task<ImmutableArray<DebugFrame>> StackAsync() => AskAsync(debugger.Stack);

    /// <summary>They are the same for every frame, since iTex has no local names.</summary>
    public Task<ImmutableArray<DebugScope>> ScopesAsync() => AskAsync(() => debugger.Values.Scopes());

    /// <param name="count">Null for all from the start on.</param>
    public Task<ImmutableArray<DebugVariable>> VariablesAsync(int reference, int start = 0, int? count = null) =>
        AskAsync(() => debugger.Values.ChildrenOf(reference, start, count));

    /// <summary>For a watch or a hover: a name, a literal or a condition. It changes nothing, and works while the program runs.</summary>
    public Task<DebugVariable> EvaluateAsync(string expression) => AskAsync(() => debugger.Values.Evaluate(expression));

    /// <summary>For the console: runs iTex commands, or else does as <see cref="EvaluateAsync"/>.</summary>
    public Task<DebugVariable> RunInConsoleAsync(string text) => AskAsync(() => debugger.Values.RunInConsole(text));

    /// <param name="parent">The reference whose child has this name. Null if the name is an expression.</param>
    /// <param name="value">A number, a text with or without its quotes, or for a pointer the name of its new target.</param>
    public Task<DebugVariable> SetValueAsync(int? parent, string name, string value) =>
        AskAsync(() => debugger.Values.Set(parent, name, value));

    /// <summary>The run-time error at which the program is stopped; null if it is at none.</summary>
    public Task<DebugError?> ErrorAsync() => AskAsync(debugger.Error);

    /// <summary>Ends the session, and sends no more events. A program in the preview runs on.</summary>
    public void Dispose()
    {
        isDisposed = true;
        _ = DoAsync(debugger.Leave);
        if (ownsHost)
        {
            host.Dispose();
        }
    }

    private Task<bool> DoAsync(Action action) => AskAsync(() =>
    {
        action();
        return true;
    });

    private Task<T> AskAsync<T>(Func<T> question) => host.AskOnThreadAsync(() =>
    {
        try
        {
            return question();
        }
        catch (SimulatorException refusal)
        {
            throw new DebugException(refusal.Message);
        }
    });
}
