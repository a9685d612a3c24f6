using System.Text;
using Itex.Editor.Layout;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.LanguageServer.Preview.Messages;
using Itex.LanguageServer.Preview.Recording;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Preview;

/// <summary>An open preview. All of it runs on the <see cref="SessionThread"/>.</summary>
internal sealed class PreviewSession : IDisposable
{
    private const double FastestSpeed = 1000;

    private readonly WorkspaceStore store;
    private readonly SceneRenderer renderer;
    private readonly ProgramLoader loader;
    private readonly AttachedPorts attached;
    private readonly Presenter presenter;
    private readonly Outbox outbox;
    private readonly PageChoice choice = new();
    private ViewParams view = new();
    private Snapshot snapshot;
    private Workspace? loaded;
    private (FilePath File, Position? Position, string? Page, bool Leads)? cursor;
    private Recorder? recorder;
    private string? selected;
    private string? refusal;

    public PreviewSession(WorkspaceStore store, Client client, Action wake)
    {
        (this.store, snapshot) = (store, store.Current);
        renderer = new(snapshot.Workspace.Files.Store);
        (loader, attached, outbox) = (new(renderer), new(wake), new(client));
        presenter = new(loader, renderer, attached);
        loader.Created += program => program.Simulator.Traffic += traffic =>
        {
            presenter.Log(traffic);
            attached.Forward(traffic, program.Simulator);
        };
    }

    public void Open(OpenParams request)
    {
        ChangeView(request.View ?? view);
        cursor = (Snapshot.PathOf(request.Uri), request.Position, request.Page, true);
        outbox.Forget();
        presenter.StartOver();
    }

    public void Follow(CursorParams request) =>
        cursor = cursor is { Leads: true } opening && opening.File == Snapshot.PathOf(request.Uri)
            ? opening
            : (Snapshot.PathOf(request.Uri), request.Position, null, false);

    public void ChangeView(ViewParams next)
    {
        if (view.IsDesign && !next.IsDesign)
        {
            choice.Resume();
        }

        view = next;
        presenter.Hurry();
    }

    public void Acknowledge(long sequence) => outbox.Acknowledge(sequence);

    public void Take(InputParams input)
    {
        try
        {
            if (input is { Kind: "showPage", Name: { } page })
            {
                Show(page);
            }
            else if (loader.Program is { } program)
            {
                Take(program, UserInputs.StepOf(input, program.Simulator));
                presenter.Hurry();
            }
        }
        catch (SimulatorException exception)
        {
            refusal = exception.Message;
        }
    }

    public MoveResult Move(MoveParams request)
    {
        if (CatchUp() is not { } program)
        {
            return new([], "Fix the source first: the picture is not that of the latest text.");
        }

        program.Reach(choice.Page, mayRestart: recorder is null);
        return Mover.Move(snapshot, loader.Project!, choice.SceneOf(program.Simulator, view.IsDesign), renderer, request);
    }

    public RecordResult Record(bool start)
    {
        if (!start)
        {
            loader.Program?.Pacer.Run();
            var finished = recorder;
            recorder = null;
            return finished?.Finish(snapshot, renderer) ?? new(Refusal: "Nothing is being recorded.");
        }

        if (CatchUp() is null)
        {
            return new(Refusal: "Fix the source first: a scenario needs a program that runs.");
        }

        recorder = new(loader.LoadAsNew(loader.Project!));
        choice.Choose(null);
        CatchUp();
        return new();
    }

    public string? Attach(AttachParams request)
    {
        presenter.Hurry();
        return attached.Attach(request.Port, request.Target, loader.Program?.Simulator);
    }

    /// <summary>Does a slice of what is due, and gives the time until the next; null if only a message could call for one.</summary>
    public TimeSpan? Work()
    {
        if (!view.Visible)
        {
            loader.Program?.Pacer.SetSpeed(0);
            return null;
        }

        Load();
        if (loader.Program is { } program)
        {
            Run(program);
        }

        if (outbox.IsFree)
        {
            var scene = loader.Program is { } shown ? choice.SceneOf(shown.Simulator, view.IsDesign) : null;
            var update = presenter.Build(snapshot, view, scene);
            var status = update.Status! with { Selected = selected, Recording = recorder is not null };
            outbox.Send(update with { Status = status, Refusal = refusal });
            refusal = null;
        }

        return loader.IsStarting
            ? TimeSpan.Zero : new[] { loader.Program?.Pacer.Sleep, outbox.IsFree ? presenter.SleepFor(view) : null }.Min();
    }

    public void Dispose()
    {
        attached.Dispose();
        presenter.Dispose();
        renderer.Dispose();
    }

    /// <summary>The run of the very latest text, if that works.</summary>
    private LiveProgram? CatchUp()
    {
        do
        {
            Load();
        }
        while (loader.IsStarting);
        return loader.Breakage is null ? loader.Program : null;
    }

    private void Load()
    {
        snapshot = store.Current;
        if (cursor is var (file, position, page, leads))
        {
            cursor = null;
            Aim(file, position, page, leads);
        }

        if (loaded != snapshot.Workspace && loader.Project is { } before)
        {
            loaded = snapshot.Workspace;
            loader.Load(loader.Choose(loaded, before.Main.Path) ?? loaded.ProjectsOf(before.Main.Path).DefaultIfEmpty(before).First());
        }

        if (loader.Start())
        {
            choice.Resume();
            presenter.StartOver();
            if (recorder?.Program != loader.Program && recorder?.Interrupt() == true)
            {
                refusal = "The program restarted, which ended the recording. Stop it to save the steps so far.";
            }
        }
    }

    /// <param name="leads">The user asked for this place, so the preview goes to its page in either mode.</param>
    private void Aim(FilePath file, Position? position, string? page, bool leads)
    {
        if (loader.Choose(snapshot.Workspace, file) is not { } project)
        {
            return;
        }

        var isOther = project.Main.Path != loader.Project?.Main.Path;
        if (isOther && loader.Project is not null)
        {
            attached.Dispose();
            presenter.LeaveProject();
            choice.Choose(null);
        }

        loader.Load(project);

        // Binding is left out where nothing needs it, which is while the user types in interact mode.
        var subject = (leads || isOther || view.IsDesign) && position is not null && project.DocumentOf(file) is { } document
            ? CursorSubject.At(project.Model, document, document.Text.ToOffset(position))
            : null;
        selected = subject?.Component;
        if ((page ?? subject?.Page) is { } wanted && (recorder is null || view.IsDesign))
        {
            choice.Choose(wanted);
        }
    }

    private void Show(string page)
    {
        if (recorder is not null && !view.IsDesign)
        {
            throw new SimulatorException("A scenario reaches a page through the program's keys. Stop recording to jump to one.");
        }

        choice.Choose(page);
    }

    private void Run(LiveProgram program)
    {
        program.Pacer.SetSpeed(view.Paused || view.IsDesign ? 0 : Math.Clamp(view.Speed, 0, FastestSpeed));
        if (program.RunIfDue())
        {
            presenter.Age();
        }

        foreach (var (port, bytes) in attached.TakeArrivals(program.Simulator))
        {
            Take(program, new SendStep([new(port, Encoding.Latin1.GetString(bytes))]));
            presenter.Age();
        }

        if (attached.TakeFailure() is { } failure)
        {
            refusal = failure;
            presenter.Hurry();
        }

        if (view.IsDesign)
        {
            program.Reach(choice.Page, mayRestart: recorder is null);
        }
        else
        {
            choice.Reconcile(program, mayShow: recorder is null);
        }
    }

    private void Take(LiveProgram program, ScenarioStep step)
    {
        // A restart may have come between a press and the rest of the gesture.
        if (step is DragStep or ReleaseStep && !program.Actor.IsPressing)
        {
            return;
        }

        program.Take(_ =>
        {
            program.Actor.Act(step);
            recorder?.Add(step);
        });
        loader.KeepIfLevel(step);
    }
}
