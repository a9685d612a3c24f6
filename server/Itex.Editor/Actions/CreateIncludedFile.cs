using System.Buffers;
using Itex.Language.Analysis;
using Itex.Language.Text;

namespace Itex.Editor.Actions;

/// <summary>Makes the file that an INC names, empty.</summary>
internal static class CreateIncludedFile
{
    private static readonly SearchValues<char> NotInFileNames = SearchValues.Create("/\\:*?\"<>|");

    public static IEnumerable<SourceAction> For(Caret caret, Finding finding)
    {
        if (finding.Rule.Name != "missing-file" || (caret with { Position = finding.Span.Start }).File is not { } file)
        {
            return [];
        }

        // Only beside the main file, where the module looks, and under a name that Windows allows.
        var name = file.Path.Name;
        var isPlainName = !name.AsSpan().ContainsAny(NotInFileNames) && !name.Any(char.IsControl);
        if (!file.Command.Is("INC") || !isPlainName || !caret.IsProjectSaved)
        {
            return [];
        }

        var path = caret.Project.CardFolder.Combine(name);
        var title = $"Create the file {Wording.Quote(name)}";
        return path.IsSource
            ? [new(title, ActionKinds.QuickFix, []) { Finding = finding, NewFile = path, Cursor = new(path, default) }]
            : [];
    }
}
