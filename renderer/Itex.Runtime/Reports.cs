using Itex.Language.Files;
using Itex.Runtime.Scenes;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime;

/// <summary>A place in the program's source.</summary>
public sealed record ProgramLocation(SourceDocument Document, TextSpan Span)
{
    public FilePath File => Document.Path;

    /// <summary>Counted from 1.</summary>
    public int Line => Document.LineOf(Span.Start);

    /// <summary>Counted from 1.</summary>
    public int Column => Document.Text.Lines.GetLinePosition(Span.Start).Character + 1;

    internal SourceLocation Source => new(File, Span);

    public override string ToString() => $"{File.Name}:{Line}";
}

/// <param name="Name">What was running: <c>function fnTick</c>, <c>key keyUp</c>, <c>TU480A.mnu</c>.</param>
/// <param name="Location">Null in text that came from a variable or a port.</param>
public sealed record CallFrame(string Name, ProgramLocation? Location);

/// <summary>What stopped the program.</summary>
/// <param name="Location">The command, or the nearest caller that is in a file. Null if none is.</param>
/// <param name="CallStack">Innermost first.</param>
/// <param name="IsLimit">It passed a limit of the simulator, not of the module.</param>
public sealed record RunTimeError(string Message, ProgramLocation? Location, ImmutableArray<CallFrame> CallStack, bool IsLimit)
{
    /// <summary>No source says that a module stops here, so it may go on. False for a documented error, and for a limit.</summary>
    public bool IsInferred { get; init; }

    /// <summary>A sentence to show with an inferred stop; null for any other.</summary>
    public string? Caveat => IsInferred ? "This stop is inferred: the vendor does not say that a module stops here." : null;
}

public enum NoteKind
{
    /// <summary>Something that is not simulated was skipped.</summary>
    Skipped,

    /// <summary>An image is drawn as a placeholder.</summary>
    MissingImage,

    /// <summary>A <c>.fnt</c> file is drawn with the stand-in font.</summary>
    StandInFont,

    /// <summary>An error was passed over, or a command had no effect.</summary>
    Ignored,

    /// <summary>A port dropped bytes.</summary>
    Lost,

    /// <summary>The simulator went on where a module may not.</summary>
    Doubtful,
}

/// <summary>A way in which this run may differ from the module's, or from what the author meant.</summary>
public sealed record Note(NoteKind Kind, string Message, ProgramLocation? Location);
