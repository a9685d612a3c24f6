using Itex.Editor;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime.Scenes;

namespace Itex.Fuzz.Tests.Rewrites;

/// <summary>
/// One way in which the tools change source. To put another under <see cref="RewriteTests"/>, add a class that derives from this.
/// </summary>
internal abstract class RewriteKind
{
    /// <summary>Adds the mistakes that this kind is there to fix. The result must then behave as the text without them.</summary>
    public virtual string AddMistakes(string text, Random random) => text;

    /// <summary>It deletes whole lines, and with each the comment that hid its findings, which would else hide the next line's.</summary>
    public virtual bool DeletesLines => false;

    /// <summary>Makes one such change, somewhere in the project. Null where there is none, or the tool refuses.</summary>
    public abstract Rewrite? Make(Workspace workspace, Project project, Random random);
}

/// <summary>Some edits, and what they are meant to change.</summary>
internal sealed record Rewrite(IReadOnlyList<FileEdit> Edits)
{
    /// <summary>From a screen of the old program, the one that the new program should show.</summary>
    public Func<Scene, Scene> ExpectedScene { get; init; } = scene => scene;

    /// <summary>What a name of the old program is called in the new one.</summary>
    public Func<string, string> NewNameOf { get; init; } = name => name;

    /// <summary>Where the text of a file was before.</summary>
    public Func<FilePath, FilePath> OldFileOf { get; init; } = file => file;

    /// <summary>The tool has told the user that the program may now behave differently.</summary>
    public bool HasWarned { get; init; }

    /// <summary>It may not bring about any finding, even one that was never hidden.</summary>
    public bool AddsNoFindings { get; init; }
}
