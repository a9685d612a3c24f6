using System.Globalization;
using Itex.Editor.Describing;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;
using EscapeKind = Itex.Language.Syntax.EscapeKind;

namespace Itex.Editor.Hovers;

/// <summary>Explains what is inside quotes: an escape, a file or one of its options.</summary>
internal static class StringHovers
{
    public static HoverText? Find(Caret caret) =>
        caret.File is { } file ? InPath(caret, file) : caret.Node is StringSyntax text ? InText(caret, text) : null;

    private static HoverText InPath(Caret caret, FileReference file)
    {
        foreach (var option in file.Path.Options)
        {
            var span = TextSpan.FromBounds(option.NameSpan.Start, Math.Max(option.NameSpan.End, option.ValueSpan.End));
            if (span.IntersectsWith(caret.Position) && Catalogue.LibraryOptions.Parameters.Find(option.Name) is { } parameter)
            {
                var digits = option.Value is ['\\', '\\', .. var rest] ? rest : "";
                uint? number = uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var parsed)
                    ? parsed
                    : null;
                return caret.Position > option.NameSpan.End
                    && HoverFinder.ValueArticle(parameter, option.Value ?? "", number, digits.Length) is { } value
                    ? new(option.ValueSpan, value)
                    : new(span, new([new CodePart(parameter.Name), .. CatalogueArticles.Of(parameter, caret.Project.Module).Parts]));
            }
        }

        return new(file.Syntax.Span, SymbolArticles.Of(caret.Project, file));
    }

    private static HoverText? InText(Caret caret, StringSyntax text)
    {
        var escapes = text.Escapes;
        var index = escapes.TakeWhile(escape => escape.Span.End <= caret.Position).Count();
        if (index == escapes.Length
            || escapes[index] is not { Kind: not EscapeKind.Broken } escape
            || !escape.Span.Contains(caret.Position))
        {
            return null;
        }

        // A line break is two escapes, and the caret may be on either.
        TextSpan[] spans =
        [
            TextSpan.FromBounds(escapes[Math.Max(0, index - 1)].Span.Start, escape.Span.End),
            TextSpan.FromBounds(escape.Span.Start, escapes[Math.Min(escapes.Length - 1, index + 1)].Span.End),
        ];
        foreach (var span in spans.Where(span => span != escape.Span).Append(escape.Span))
        {
            var code = caret.Text.ToString(span);
            if (Catalogue.Escapes.FirstOrDefault(known => known.Code.Equals(code, StringComparison.OrdinalIgnoreCase)) is { } named)
            {
                return new(span, CatalogueArticles.Of(
                    named,
                    named.Character is { } shown && !shown.Any(char.IsControl) ? $"{named.Code} = {shown}" : named.Code));
            }
        }

        var codes = escape.Kind == EscapeKind.Byte
            ? FormattableString.Invariant($"The byte {(int)escape.Value[0]}")
            : $"Unicode {string.Join(' ', escape.Value.EnumerateRunes().Take(16).Select(rune => FormattableString.Invariant($"U+{rune.Value:X4}")))}";
        return new(
            escape.Span,
            Article.Of(escape.Value.Any(c => char.IsControl(c) || char.IsWhiteSpace(c)) ? codes : $"{codes}: {escape.Value}"));
    }
}
