using System.Globalization;
using System.Text;
using Itex.Language.Analysis;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>Turns the characters of a text into escapes, and back: all that need it, or those that are selected.</summary>
internal static class EscapeRewrites
{
    private const string ToEscapes = "Write the characters as escapes";
    private const string ToCharacters = "Write the escapes as characters";

    public static IEnumerable<SourceAction> For(Caret caret, TextSpan selection)
    {
        if (caret.Node is not StringSyntax { IsClosed: true } text || !text.Span.Contains(selection) || caret.File is not null
            || caret.Command is not { } command || command.References.Any(name => name.Syntax == text))
        {
            yield break;
        }

        var encode = SystemSettings.EncodingOf(caret.Model);
        var range = selection.Overlap(text.ContentSpan) ?? text.ContentSpan;
        var isPart = range != text.ContentSpan;
        var escapes = Characters(caret.Text, text)
            .Where(character => range.Contains(character.Span) && (isPart || character.Rune.Value is < ' ' or > '~'))
            .Select(character => new TextChange(character.Span, StringEscapes.Write(character.Rune, encode ?? "w")))
            .ToList();
        if (escapes.Count > 0)
        {
            yield return Offer(ToEscapes, caret, text, escapes);
        }

        var shown = text.Escapes
            .Where(escape => escape.Kind != EscapeKind.Broken && escape.Span.OverlapsWith(range) && CanBeTyped(escape.Value))
            .ToList();
        var alike = shown.FindAll(escape => ReadsAlike(escape, caret.Document.Encoding, encode));
        if (alike.Count > 0)
        {
            yield return Offer(ToCharacters, caret, text, [.. alike.Select(escape => new TextChange(escape.Span, escape.Value))]);
        }
        else if (shown.Count > 0)
        {
            yield return new(ToCharacters, ActionKinds.Rewrite, [])
            {
                Obstacle = $"With this file's encoding and the encode setting, the module may not read {Wording.Quote(shown[0].Value)} as that character.",
            };
        }
    }

    // A stray backslash before a change can join with it, and make or break an escape.
    private static SourceAction Offer(string title, Caret caret, StringSyntax text, List<TextChange> changes)
    {
        var within = changes.Select(change =>
            new TextChange(new(change.Span.Start - text.ContentSpan.Start, change.Span.Length), change.NewText!));
        var keepsValue = StringEscapes.Decode(ItexText.Of(text.Raw).WithChanges(within).ToString()) == text.Value;
        return keepsValue
            ? new(title, ActionKinds.Rewrite, caret.Document, changes)
            : new(title, ActionKinds.Rewrite, []) { Obstacle = @"A backslash here would change the text. Write it as \\5C first." };
    }

    private static IEnumerable<(TextSpan Span, Rune Rune)> Characters(SourceText source, StringSyntax text)
    {
        var escapeEnds = text.Escapes.ToDictionary(escape => escape.Span.Start, escape => escape.Span.End);
        for (var at = text.ContentSpan.Start; at < text.ContentSpan.End;)
        {
            if (escapeEnds.TryGetValue(at, out var end))
            {
                at = end;
            }
            else if (Rune.TryGetRuneAt(source.ToString(), at++, out var rune))
            {
                yield return (new(at - 1, rune.Utf16SequenceLength), rune);
            }
        }
    }

    // A quote would end the text, a backslash could start an escape, and the rest cannot be seen.
    private static bool CanBeTyped(string value) => value.Length > 0 && value.EnumerateRunes().All(rune =>
        rune.Value is not ('"' or '\\' or '“' or '”' or 0xFFFD)
        && (rune.Value == ' ' || !Rune.IsWhiteSpace(rune))
        && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format));

    // A byte above 7F is a character only where each byte is one, and then only such characters fit in the file.
    private static bool ReadsAlike(StringEscape escape, SourceEncoding saved, string? encode) => Ascii.IsValid(escape.Value)
        || (saved.Suits(encode) && (encode == "s" ? escape.Value.All(c => c <= byte.MaxValue) : escape.Kind != EscapeKind.Byte));
}
