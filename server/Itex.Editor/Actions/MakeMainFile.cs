using System.Text.Encodings.Web;
using System.Text.Json;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>Names the file that a loose project starts from as <c>main</c> in <c>itex.json</c>, which is made if there is none.</summary>
internal static class MakeMainFile
{
    public static SourceAction For(Caret caret)
    {
        var project = caret.Project;
        var title = caret.Document == project.Main ? "Make this the main file" : $"Make {project.Main.Path.Name} the main file";
        var main = Quoted(project.Main.Path.RelativeTo(project.Folder));
        List<string> settings = [$"\"main\": {main}"];

        // The module was known from a main file beside this one, which will no longer count.
        if (project is { IsModuleKnown: true, Config.Module: null })
        {
            settings.Add($"\"module\": {Quoted(project.Module.Name)}");
        }

        if (project.Config.Path is not { } path)
        {
            var created = new SourceDocument(project.Folder.Combine(ProjectConfig.FileName), ItexText.Of(""));
            var lineEnd = caret.Text.LineBreakAt(0);
            var content = $"{{{Lines(settings, lineEnd + "  ")}{lineEnd}}}{lineEnd}";
            return new(title, ActionKinds.QuickFix, created, [new(default, content)]) { NewFile = created.Path };
        }

        var document = project.Files.DocumentOf(path);
        if (JsonTree.Parse(document.Text).Root is not { Kind: JsonValueKind.Object } root)
        {
            return new(title, ActionKinds.QuickFix, []) { Obstacle = $"Fix the mistake in {ProjectConfig.FileName} first." };
        }

        var changes = new List<TextChange>();
        if (root.Find("main") is { } oldMain)
        {
            changes.Add(new(oldMain.Span, main));
            settings.RemoveAt(0);
        }

        if (settings.Count > 0)
        {
            changes.Add(AddFirst(document.Text, root, settings));
        }

        return new(title, ActionKinds.QuickFix, document, changes);
    }

    /// <summary>Puts settings at the start of an object, laid out as its first member is.</summary>
    private static TextChange AddFirst(SourceText text, JsonItem root, List<string> settings)
    {
        var afterBrace = new TextSpan(root.Span.Start + 1, 0);
        if (root.Members is not [var first, ..])
        {
            return new(afterBrace, $"{Lines(settings, " ")} ");
        }

        var start = first.NameSpan.Start;
        var beforeFirst = text.ToString(TextSpan.FromBounds(text.Lines.GetLineFromPosition(start).Start, start));
        var gap = text.StartsLine(start) ? text.LineBreakAt(root.Span.Start) + beforeFirst : " ";
        return new(afterBrace, $"{Lines(settings, gap)},");
    }

    private static string Lines(List<string> settings, string gap) => string.Join(',', settings.Select(setting => gap + setting));

    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
