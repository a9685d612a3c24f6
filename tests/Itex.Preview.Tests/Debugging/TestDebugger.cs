using System.Collections.Concurrent;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Preview.Debugging;
using Itex.Preview.Messages;

namespace Itex.Preview.Tests.Debugging;

/// <summary>A debug session on files in memory. Its preview's clock is paused, so only steps and inputs move the program.</summary>
internal sealed class TestDebugger : IDisposable
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromSeconds(60);

    private readonly Fixture fixture;
    private readonly BlockingCollection<DebugEvent> unread = [];
    private readonly ConcurrentQueue<OutputEvent> output = [];
    private readonly ConcurrentQueue<Update> updates = [];
    private readonly ConcurrentQueue<Exception> faults = [];
    private volatile Workspace workspace;

    /// <param name="program">A <see cref="Fixture"/> that follows <see cref="TestSession.Styles"/>.</param>
    public TestDebugger(string program, bool hasPreview = true)
    {
        fixture = Fixture.Parse(TestSession.Styles + program);
        workspace = fixture.Workspace;
        Host = new(() => workspace, updates.Enqueue, faults.Enqueue);
        Session = hasPreview ? DebugSession.InPreview(Host, Receive) : DebugSession.Alone(workspace, Receive, faults.Enqueue);
        if (hasPreview)
        {
            Host.Open(new(File, View: TestSession.Paused));
        }
    }

    public PreviewHost Host { get; }

    public DebugSession Session { get; }

    public FilePath File => fixture.File;

    public IEnumerable<string> Output => output.Select(line => line.Text.TrimEnd());

    /// <summary>Whether the program has neither stopped nor ended since the last event that was read.</summary>
    public bool HasNoNewEvent => unread.Count == 0;

    public static async Task<TestDebugger> StoppedAtAsync(string program, string line)
    {
        var debugger = new TestDebugger(program);
        await debugger.StartAsync(debugger.OnLine(line));
        debugger.Next<StoppedEvent>();
        return debugger;
    }

    public async Task StartAsync(DebugLaunch? launch = null, params LineBreakpoint[] breakpoints)
    {
        await Session.LaunchAsync(launch ?? new(File));
        await Session.SetLineBreakpointsAsync(File, breakpoints);
        await Session.StartAsync();
        await SettleAsync();
    }

    public Task StartAsync(params LineBreakpoint[] breakpoints) => StartAsync(launch: null, breakpoints);

    public LineBreakpoint OnLine(string text, BreakpointOptions? options = null) => new(PositionOf(text).Line, Column: null, options);

    public LineBreakpoint OnCommand(string text, BreakpointOptions? options = null) =>
        new(PositionOf(text).Line, PositionOf(text).Character, options);

    /// <summary>The next event but for output and changed values or breakpoints, which must be of that type.</summary>
    public T Next<T>()
        where T : DebugEvent
    {
        var hasCome = unread.TryTake(out var next, HangGuard);
        Assert.That(faults, Is.Empty);
        Assert.That(hasCome, $"No {typeof(T).Name} came.");
        Assert.That(next, Is.TypeOf<T>());
        return (T)next!;
    }

    /// <summary>Waits for a stop, and gives the command that it is at.</summary>
    public async Task<string> NextStopAsync(StopReason reason)
    {
        Assert.That(Next<StoppedEvent>().Reason, Is.EqualTo(reason));
        return await CommandAsync();
    }

    public async Task<string> MoveAsync(Movement movement, StopReason reason = StopReason.Step)
    {
        await Session.MoveAsync(movement);
        return await NextStopAsync(reason);
    }

    public async Task ContinueAsync()
    {
        await Session.MoveAsync(Movement.Continue);
        await SettleAsync();
    }

    /// <summary>The text of the innermost frame's command, or its name if it has none.</summary>
    public async Task<string> CommandAsync()
    {
        var frame = (await Session.StackAsync())[0];
        if (frame.Location is not { Range: var (start, end), File: var file } || start == end)
        {
            return frame.Name;
        }

        var text = workspace.Files.DocumentOf(file).Text;
        return text.ToString()[ItexText.OffsetOf(text, start.Line, start.Character)..ItexText.OffsetOf(text, end.Line, end.Character)];
    }

    public async Task<string> ValueAsync(string expression) => (await Session.EvaluateAsync(expression)).Value;

    public async Task InputAsync(InputParams input)
    {
        Host.Post(session => session.Take(input));
        await SettleAsync();
    }

    public async Task TapAsync(int x = 100, int y = 100)
    {
        await InputAsync(new("press", x, y));
        await InputAsync(new("release"));
    }

    public Task ReplaceAsync(string before, string after)
    {
        var text = workspace.Files.DocumentOf(File).Text.ToString();
        Assert.That(text, Does.Contain(before));
        workspace = workspace.WithUnsavedText(File, ItexText.Of(text.Replace(before, after, StringComparison.Ordinal)));
        return SettleAsync();
    }

    public async Task<T> ShownAsync<T>(Func<Update, T?> section)
        where T : class
    {
        await SettleAsync();
        return updates.Select(section).OfType<T>().Last();
    }

    /// <summary>Works and acknowledges until nothing is due at once.</summary>
    public Task SettleAsync() => Host.AskAsync(
        session =>
        {
            var isBusy = true;
            while (isBusy)
            {
                var sent = updates.Count;
                session.Acknowledge(updates.LastOrDefault()?.Sequence ?? 0);
                isBusy = session.Work() <= TimeSpan.Zero || updates.Count > sent;
            }

            return true;
        },
        whenClosed: false).WaitAsync(HangGuard);

    public void Dispose()
    {
        Session.Dispose();
        Host.Dispose();
        Assert.That(faults, Is.Empty);
    }

    private TextPosition PositionOf(string part)
    {
        var text = workspace.Files.DocumentOf(File).Text;
        var start = text.ToString().IndexOf(part, StringComparison.Ordinal);
        Assert.That(start, Is.Not.Negative, part);
        return TextRange.Of(text, new(start, 0)).Start;
    }

    private void Receive(DebugEvent message)
    {
        if (message is OutputEvent line)
        {
            output.Enqueue(line);
        }
        else if (message is not (ValuesChangedEvent or BreakpointChangedEvent))
        {
            unread.Add(message);
        }
    }
}
