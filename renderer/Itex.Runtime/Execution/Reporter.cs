namespace Itex.Runtime.Execution;

/// <summary>Adds notes at the command that is running, and knows which errors the program has asked to ignore.</summary>
internal sealed class Reporter(NoteLog notes, Func<ProgramLocation?> runningCommand)
{
    private const string AllErrors = "allErrors";

    private readonly HashSet<string> ignored = [];

    public void Note(NoteKind kind, string message) => notes.Add(new(kind, message, runningCommand()));

    /// <summary>For something that no command caused, such as bytes that a port lost.</summary>
    public void NoteWithoutPlace(NoteKind kind, string message) => notes.Add(new(kind, message, null));

    public bool HasNoteAround(ProgramLocation place) =>
        notes.All.Any(note => note.Location is { } noted && noted.Document == place.Document && noted.Span.Contains(place.Span));

    /// <summary>Takes a value of the system setup's <c>ignore</c>. Each adds to the ones before.</summary>
    public void Ignore(string errors) => ignored.Add(errors);

    public bool Ignores(ProgramFaultException fault)
    {
        if (fault.IgnoredBy is { } word)
        {
            return ignored.Contains(word) || ignored.Contains(AllErrors);
        }

        return !fault.IsLimit && ignored.Contains(AllErrors);
    }

    /// <summary>Stops the program, unless the system setup's <c>ignore</c> covers the fault.</summary>
    public void Tolerate(ProgramFaultException fault)
    {
        if (!Ignores(fault))
        {
            throw fault;
        }

        Note(NoteKind.Ignored, $"Ignored: {fault.Message}");
    }
}
