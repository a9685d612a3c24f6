using System.Drawing;
using Itex.Editor;
using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Preview.Design;

/// <summary>
/// Remembers the text before some components were first moved, for as long as nothing else changes it. A move back to there gives that
/// text again, even where the numbers alone could not: a number in hex, or a POSN of several names.
/// </summary>
internal sealed class Drags
{
    private readonly Dictionary<FilePath, (SourceText First, SourceText Latest)> files = [];
    private HashSet<string> components = [];
    private Size total;

    public void Move(DesignEdit edit, List<Part> parts, Size offset)
    {
        var before = edit.Draft.Project;
        var names = parts.Select(part => part.Name).ToHashSet();
        if (!names.SetEquals(components) || !files.All(file => HasText(before, file.Key, file.Value.Latest)))
        {
            files.Clear();
            components = names;
            total = Size.Empty;
        }

        if (files.Count > 0 && (total + offset).IsEmpty)
        {
            edit.Draft.Apply([.. files.Select(file => Restoring(before.DocumentOf(file.Key)!, file.Value.First))]);
            parts.ForEach(part => edit.Trial.Expect(part.Name, item => item with { Position = item.Position + offset }));
        }
        else
        {
            edit.Move(parts.Select(part => (part, offset)));
            edit.Draft.KeepFormatted();
        }

        total += offset;
        foreach (var document in edit.Draft.Edits.Select(file => file.Document))
        {
            var first = files.TryGetValue(document.Path, out var known) ? known.First : document.Text;
            files[document.Path] = (first, edit.Draft.Project.DocumentOf(document.Path)!.Text);
        }
    }

    private static bool HasText(Project project, FilePath file, SourceText text) =>
        project.DocumentOf(file)?.Text.ToString() == text.ToString();

    /// <summary>One change, over the lines from the first that differs to the last.</summary>
    private static FileEdit Restoring(SourceDocument document, SourceText wanted)
    {
        var now = document.Text.ToString();
        var old = wanted.ToString();
        var start = document.Text.Lines.GetLineFromPosition(now.AsSpan().CommonPrefixLength(old)).Start;
        var shared = now[start..].Reverse().Zip(old[start..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        var end = document.Text.Lines.GetLineFromPosition(now.Length - shared).EndIncludingLineBreak;
        return new(document, [new(TextSpan.FromBounds(start, end), old[start..^(now.Length - end)])]);
    }
}
