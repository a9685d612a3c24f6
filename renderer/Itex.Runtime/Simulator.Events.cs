using Itex.Runtime.Execution;

namespace Itex.Runtime;

public sealed partial class Simulator
{
    /// <summary>Raised inside the advance that it happens in. Bytes come as <see cref="Traffic"/>.</summary>
    public event Action<RunEvent>? Happened
    {
        add => lasting.Control.Listeners += value;
        remove => lasting.Control.Listeners -= value;
    }

    /// <summary>For the receiver of an event: the command that is running, or the nearest caller that is in a file.</summary>
    public ProgramLocation? RunningCommand => machine.Scheduler.Here;

    private void TellOf(Note note) => lasting.Control.Listeners?.Invoke(new(RunEventKind.Note, note.Message, note.Location));
}
