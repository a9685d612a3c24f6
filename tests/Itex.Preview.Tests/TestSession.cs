using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Preview.Messages;

namespace Itex.Preview.Tests;

/// <summary>A session on files in memory, run on the test's own thread. Its clock is paused unless the view says otherwise.</summary>
internal sealed class TestSession : IDisposable
{
    public const string Styles = """
        STYLE(black, Page) { back = black; } STYLE(label, Text) { curRel = TL; } STYLE(box, Draw) { type = box; back = red; curRel = TL; }

        """;

    /// <summary>A key at (100, 100) that counts, and one at (200, 100) that leads to another page.</summary>
    public const string Counter = """
        VAR(count, 0, U8);
        FUNC(fnAdd) { CALC(count, count, 1, "+"); TEXT(shown, count);; }
        PAGE(home, black)
        {
            POSN(10, 10); TEXT(shown, count, label);
            POSN(100, 100); KEY(add, fnAdd, 40, 40, TOUCH);
            POSN(200, 100); KEY(next, [SHOW(other);], 40, 40, TOUCH);
        }
        PAGE(other, black) { POSN(50, 60); DRAW(spot, 10, 10, box); }
        SHOW(home);
        """;

    public static readonly ViewParams Paused = new() { Paused = true, Variables = new() };

    private readonly Fixture fixture;
    private Workspace workspace;

    /// <param name="program">A <see cref="Fixture"/> that follows <see cref="Styles"/>.</param>
    public TestSession(string program, ViewParams? view = null, Dictionary<string, byte[]>? files = null)
    {
        fixture = Fixture.Parse(Styles + program);
        foreach (var (name, bytes) in files ?? [])
        {
            fixture.With(name, bytes);
        }

        workspace = fixture.Workspace;
        Session = new(() => workspace, Updates.Add, wake: () => { });
        Session.Open(new(fixture.File, View: view ?? Paused));
        Settle();
    }

    public PreviewSession Session { get; }

    public List<Update> Updates { get; } = [];

    /// <summary>Only a message could call for more work.</summary>
    public bool IsIdle { get; private set; }

    public SourceDocument Document => workspace.Files.DocumentOf(fixture.File);

    public FrameSection Frame => Latest(update => update.Frame);

    public StatusSection Status => Latest(update => update.Status);

    public T Latest<T>(Func<Update, T?> section)
        where T : class => Updates.Select(section).OfType<T>().Last();

    public string ValueOf(string variable) => Latest(update => update.Variables).Rows.Single(row => row.Name == variable).Value;

    public TextRange RangeOf(string text) =>
        TextRange.Of(Document.Text, new(Document.Text.ToString().IndexOf(text, StringComparison.Ordinal), text.Length));

    public void Input(InputParams input)
    {
        Session.Take(input);
        Settle();
    }

    public void Tap(int x, int y)
    {
        Input(new("press", x, y));
        Input(new("release"));
    }

    /// <summary>Lets virtual time pass on a paused clock.</summary>
    public void Wait(int milliseconds)
    {
        var program = Session.LoadedProgram()!;
        program.Run.AdvanceTo(program.Simulator.Now + milliseconds);
        Session.ShowChange(isStopped: true);
        Settle();
    }

    public void MoveCursorTo(string text)
    {
        Session.Follow(new(fixture.File, RangeOf(text).Start));
        Settle();
    }

    public void Replace(string before, string after)
    {
        var text = Document.Text.ToString();
        Assert.That(text, Does.Contain(before));
        workspace = workspace.WithUnsavedText(fixture.File, ItexText.Of(text.Replace(before, after, StringComparison.Ordinal)));
        Settle();

        // The panels would follow a moment after the frame.
        Session.ShowChange(isStopped: true);
        Settle();
    }

    public void Write(string name, byte[] bytes)
    {
        fixture.Store.Write(Fixture.PathOf(name), bytes);
        workspace = workspace.WithDiskChanges([Fixture.PathOf(name)]);
        Settle();
    }

    /// <summary>Works and acknowledges until nothing is due at once.</summary>
    public void Settle()
    {
        var isBusy = true;
        while (isBusy)
        {
            var sent = Updates.Count;
            Session.Acknowledge(Updates.LastOrDefault()?.Sequence ?? 0);
            var due = Session.Work();
            IsIdle = due is null;
            isBusy = due <= TimeSpan.Zero || Updates.Count > sent;
        }
    }

    /// <summary>Lets real time pass, for a view whose clock runs or for bytes from a host.</summary>
    public void WorkUntil(Func<bool> condition)
    {
        var giveUp = DateTime.UtcNow.AddMinutes(1);
        Settle();
        while (!condition())
        {
            Assert.That(DateTime.UtcNow, Is.LessThan(giveUp), "The preview never came to that state.");
            Thread.Sleep(5);
            Settle();
        }
    }

    public void Dispose() => Session.Dispose();
}
