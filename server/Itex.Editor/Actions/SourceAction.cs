using Itex.Language.Analysis;
using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

[Flags]
public enum ActionKinds
{
    None = 0,
    QuickFix = 1 << 0,
    Extract = 1 << 1,
    Rewrite = 1 << 2,

    /// <summary>What an editor runs on saving.</summary>
    FixAll = 1 << 3,
    Move = 1 << 4,
}

/// <summary>A place in a file as it is after an action's edits.</summary>
public sealed record CursorPlace(FilePath File, LinePosition Position);

/// <summary>An edit that the author can choose.</summary>
public sealed record SourceAction(string Title, ActionKinds Kind, IReadOnlyList<FileEdit> Edits)
{
    internal SourceAction(string title, ActionKinds kind, SourceDocument document, IEnumerable<TextChange> changes)
        : this(title, kind, [new FileEdit(document, [.. changes.OrderBy(change => change.Span.Start)])])
    {
    }

    /// <summary>What it fixes.</summary>
    public Finding? Finding { get; init; }

    /// <summary>A file to make, empty, before the edits fill it.</summary>
    public FilePath? NewFile { get; init; }

    /// <summary>Where the author will want to type next.</summary>
    public CursorPlace? Cursor { get; init; }

    /// <summary>It involves no guess, so an editor may apply it without showing a list.</summary>
    public bool IsPreferred { get; init; }

    /// <summary>Why it cannot be done here, where the author would expect it. It then has no edits.</summary>
    public string? Obstacle { get; init; }
}
