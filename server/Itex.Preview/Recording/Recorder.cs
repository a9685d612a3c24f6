using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Recording;

/// <summary>The Record button: whether it is on, and the run that it records.</summary>
internal sealed class Recorder
{
    public const string SourceIsBroken = "Fix the source first: a scenario needs a program that runs.";

    private RecordedRun? run;

    /// <summary>A recording that has ended by itself is off, but keeps its steps for <see cref="Stop"/>.</summary>
    public bool IsOn => run is { HasEnded: false };

    /// <summary>A scenario has no step that jumps to a page. Design mode only shows a still picture of one.</summary>
    public bool AllowsPageJump(ViewParams view) => !IsOn || view.IsDesign;

    public void Start(LiveProgram program) => run = new(program);

    /// <summary>Takes no more steps. True if that has just ended the recording.</summary>
    public bool End() => run is not null && run.End();

    /// <summary>Goes on with a replay that has taken over. True if the run is on another timeline, which has ended the recording.</summary>
    public bool EndUnlessOf(LiveProgram program)
    {
        if (run?.Program.Timeline != program.Timeline)
        {
            return End();
        }

        run = new(program);
        return false;
    }

    public RecordResult Stop(Workspace workspace, IMediaMetrics metrics)
    {
        var finished = run;
        run = null;
        return finished?.ToScenario(workspace, metrics) ?? new(Refusal: "Nothing is being recorded.");
    }
}
