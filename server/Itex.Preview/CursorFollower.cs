using Itex.Editor.Layout;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Preview.Messages;
using Itex.Preview.Recording;
using Itex.Preview.Running;

namespace Itex.Preview;

/// <summary>Takes the preview to the project, page and component at the editor's cursor. Only the latest move counts.</summary>
/// <remarks>In interact mode it takes typing to change the page, so that reading the source does not disturb a run.</remarks>
internal sealed class CursorFollower(ProgramLoader loader, PageChoice choice, Recorder recorder)
{
    private Destination? pending;
    private Destination? latest;
    private Workspace? seen;

    /// <summary>Raised just before another project is loaded.</summary>
    public event Action? LeavingProject;

    /// <summary>The component under the cursor.</summary>
    public string? Selected { get; private set; }

    public void Open(OpenParams request) => pending = new(request.File, request.Position, request.Page, WasAskedFor: true);

    public void Move(CursorParams request)
    {
        var isOpeningThatFile = pending is { WasAskedFor: true } && pending.File == request.File;
        if (!isOpeningThatFile)
        {
            pending = new(request.File, request.Position, Page: null, WasAskedFor: false);
        }
    }

    /// <summary>Goes to where the cursor has moved, or the user has typed, since the last call. It comes before the reload.</summary>
    public void Apply(Workspace workspace, ViewParams view)
    {
        latest = pending ?? latest;
        var typedPage = view.IsDesign ? null : PageTypedIn(workspace);
        seen = workspace;
        if (typedPage is not null && typedPage != choice.Page && recorder.AllowsPageJump(view))
        {
            choice.Choose(typedPage);
        }

        GoToPending(workspace, view);
    }

    private string? PageTypedIn(Workspace workspace)
    {
        if (workspace == seen)
        {
            return null;
        }

        if (latest is not { Position: { } position } || loader.Project?.DocumentOf(latest.File) is not { } before)
        {
            return null;
        }

        var after = workspace.Files.DocumentOf(latest.File);
        return TypedPage.Find(before.Text, after, ItexText.OffsetOf(after.Text, position.Line, position.Character));
    }

    private void GoToPending(Workspace workspace, ViewParams view)
    {
        var destination = pending;
        pending = null;
        if (destination is null || loader.ProjectFor(workspace, destination.File) is not { } project)
        {
            return;
        }

        var isOtherProject = project.Main.Path != loader.Project?.Main.Path;
        if (isOtherProject && loader.Changes != AllowedChanges.Any)
        {
            return;
        }

        if (isOtherProject && loader.Project is not null)
        {
            LeavingProject?.Invoke();
        }

        loader.Load(project);

        // Finding the subject needs the semantic model, which is not worth building while the user types in interact mode.
        var needsSubject = destination.WasAskedFor || isOtherProject || view.IsDesign;
        var subject = needsSubject ? SubjectAt(project, destination) : null;
        Selected = subject?.Component;

        var page = destination.Page ?? subject?.Page;
        if (page is not null && recorder.AllowsPageJump(view))
        {
            choice.Choose(page);
        }
    }

    private static CursorSubject? SubjectAt(Project project, Destination destination)
    {
        if (destination.Position is not { } position || project.DocumentOf(destination.File) is not { } document)
        {
            return null;
        }

        return CursorSubject.At(project.Model, document, ItexText.OffsetOf(document.Text, position.Line, position.Character));
    }

    /// <param name="WasAskedFor">The user opened the preview here, so it goes to this page in either mode.</param>
    private sealed record Destination(FilePath File, TextPosition? Position, string? Page, bool WasAskedFor);
}
