namespace Itex.Preview;

/// <summary>
/// The one thread that touches the simulator. It runs what is posted, then a slice of work, then sleeps for as long as that says,
/// so that a burst of messages costs one frame and an idle preview costs nothing. It starts with the first message.
/// </summary>
/// <param name="work">Gives the time until it is next needed; null for never.</param>
internal sealed class SessionThread(Func<TimeSpan?> work, Action<Exception> report)
{
    private const int StackBytes = 16 << 20;

    private readonly object gate = new();
    private List<Action> posted = [];
    private bool isStarted;
    private bool isWoken;
    private bool endsWhenIdle;

    public void Post(Action action)
    {
        lock (gate)
        {
            posted.Add(action);
            Wake();
            if (!isStarted)
            {
                isStarted = true;
                new Thread(Run, StackBytes) { Name = "Preview", IsBackground = true }.Start();
            }
        }
    }

    public Task<T> AskAsync<T>(Func<T> question)
    {
        var answer = new Task<T>(question, TaskCreationOptions.RunContinuationsAsynchronously);
        Post(answer.RunSynchronously);
        return answer;
    }

    public void Wake()
    {
        lock (gate)
        {
            isWoken = true;
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Lets the thread end once it has nothing to do. A later message starts another.</summary>
    public void EndWhenIdle() => Post(() => endsWhenIdle = true);

    private void Run()
    {
        TimeSpan? sleep = null;
        while (Take(sleep) is { } actions)
        {
            foreach (var action in actions)
            {
                Guard(action);
            }

            sleep = null;
            Guard(() => sleep = work());
        }
    }

    /// <summary>Null if the thread is to end.</summary>
    private List<Action>? Take(TimeSpan? sleep)
    {
        lock (gate)
        {
            if (endsWhenIdle && !isWoken && sleep is null)
            {
                isStarted = false;
                return null;
            }

            if (!isWoken)
            {
                Monitor.Wait(
                    gate, sleep is { } time ? (int)Math.Clamp(Math.Ceiling(time.TotalMilliseconds), 0, int.MaxValue) : Timeout.Infinite);
            }

            var taken = posted;
            (posted, isWoken) = ([], false);
            return taken;
        }
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception)
        {
            report(exception);
        }
    }
}
