namespace Itex.Runtime.Execution;

/// <summary>Keeps one note of each kind for each place, however often the place runs.</summary>
internal sealed class NoteLog
{
    private readonly HashSet<(NoteKind, object)> seen = [];
    private readonly List<Note> notes = [];

    public event Action<Note>? Added;

    public IReadOnlyList<Note> All => notes;

    public void Add(Note note)
    {
        if (notes.Count <= RuntimeLimits.Notes && seen.Add((note.Kind, note.Location ?? (object)note.Message)))
        {
            notes.Add(
                notes.Count < RuntimeLimits.Notes
                    ? note
                    : new(note.Kind, $"There are more notes, past the simulator's limit of {RuntimeLimits.Notes}.", null));
            Added?.Invoke(notes[^1]);
        }
    }
}
