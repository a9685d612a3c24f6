using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Editor.Completion;

/// <summary>The styles that a snippet lets the author choose from.</summary>
internal static class SnippetStyles
{
    /// <summary>The types, then the program's own styles.</summary>
    public static List<string> Bases(CompletionContext context) =>
        [.. Catalogue.StyleTypes.Select(type => type.Name), .. NamesOf(Defined(context, EntityKinds.Style))];

    public static List<string> Boxes(CompletionContext context) =>
        NamesOf(Defined(context, EntityKinds.DrawStyle).Where(style => style.Style?.Word("type") == "box" && IsCentred(style)));

    public static List<string> Labels(CompletionContext context) => NamesOf(Defined(context, EntityKinds.TextStyle).Where(IsCentred));

    // The parts of a button lie on each other only if they have the key's anchor.
    private static bool IsCentred(Symbol style) => style.Style?.Word("curRel") == "CC";

    private static List<string> NamesOf(IEnumerable<Symbol> styles) =>
        [.. styles.Take(NameCompletion.MostNames).Select(style => style.Name)];

    /// <summary>Those that start-up has defined when it comes to the caret.</summary>
    private static IEnumerable<Symbol> Defined(CompletionContext context, EntityKinds kinds)
    {
        var caret = context.Caret;
        var next = caret.FileCommands.FirstOrDefault(command => command.Syntax.Span.Start >= context.Word.Start);
        var deadline = next?.Order ?? EndOfFile(caret);
        return caret.Model.Symbols.Where(symbol => symbol.Is(kinds) && symbol.Declaration.Command.Order < deadline);
    }

    private static int EndOfFile(Caret caret) =>
        caret.Model.Files.FirstOrDefault(file => file.Command.Is("INC") && file.Resolution.Path == caret.Document.Path)?.Command.EndOrder
        ?? int.MaxValue;
}
