using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Hovers;

public sealed record HoverText(TextSpan Span, Article Article);

public static class HoverFinder
{
    /// <summary>Explains the word, value or mark at the caret.</summary>
    public static HoverText? Find(Caret caret)
    {
        if (TokenAt(caret) is not { } token)
        {
            return null;
        }

        var hover = token.Kind == TokenKind.String ? StringHovers.Find(caret) : null;
        hover ??= caret.Reference is { } name && name.Span.OverlapsWith(token.Span) && NameArticle(caret, name) is { } about
            ? new(name.Span, about)
            : null;
        hover ??= Describe(caret with { Position = token.Start }, token) is { } article ? new(token.Span, article) : null;
        return hover is { Article.Parts.IsEmpty: false } ? hover : null;
    }

    /// <summary>A keyword, colour or other value that a parameter is given.</summary>
    internal static Article? ValueArticle(ParameterDefinition parameter, string word, uint? number, int hexDigits)
    {
        if (parameter.Shape != ParameterShape.Colour)
        {
            return parameter.Choices.Find(word) is { } choice ? CatalogueArticles.Of(choice, $"{parameter.Name} = {choice.Name}") : null;
        }

        return Catalogue.Colours.Find(word) is { } colour
            ? new([
                new CodePart($"{colour.Name} = {CatalogueArticles.CodeOf(colour.Argb)}"),
                .. CatalogueArticles.OfColour(colour.Argb).Parts,
                CatalogueArticles.Standing(colour)
            ])
            : number is { } argb ? CatalogueArticles.OfColour(Colour.ArgbOf(argb, hexDigits))
            : null;
    }

    // A caret just after a word still means the word.
    private static SyntaxToken? TokenAt(Caret caret) => new[] { caret.Position + 1, caret.Position }
        .Select(caret.Syntax.TokenIndexBefore)
        .Where(index => index >= 0)
        .Select(index => (SyntaxToken?)caret.Syntax.Tokens[index])
        .FirstOrDefault(token => caret.Position <= token!.Value.End
            && token.Value.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Hex
            or TokenKind.String or TokenKind.Format or TokenKind.Operator or TokenKind.Equals or TokenKind.DoubleSemicolon);

    private static Article? NameArticle(Caret caret, Reference name)
    {
        if (name.BuiltIn is not { } builtIn)
        {
            return caret.InEachProject()
                .Select(each => each.Symbol is { } symbol ? SymbolArticles.Of(each.Project, symbol) : null)
                .FirstOrDefault(found => found is not null);
        }

        var isSetup = name.Command.Is("SETUP") || name.HasMembers;
        return CatalogueArticles.Of(builtIn, builtIn.Name).With(
            isSetup
                ? (Catalogue.Setups.Find(builtIn.Name) is { } setup
                    ? new TextPart($"Parameters: {string.Join(", ", setup.Parameters)}")
                    : null)
            : (builtIn.Kinds & EntityKinds.KeyStyle) != 0 && caret.Model.StyleOf(name) is { } style
                ? SymbolArticles.ValuesOf(style, caret.Project.Module)
            : null);
    }

    private static Article? Describe(Caret caret, SyntaxToken token)
    {
        var (node, word, module) = (caret.Node, caret.Syntax.TextOf(token), caret.Project.Module);
        return node switch
        {
            _ when token.Kind == TokenKind.DoubleSemicolon =>
                new(new CodePart(";;"), new TextPart("Ends the command and redraws the screen.")),
            CommandSyntax command when command.NameToken == token =>
                command.Definition is { } definition ? CatalogueArticles.Of(definition) : null,
            SettingSyntax setting when setting.NameToken == token => ParameterArticle(caret.Command?.Table?.Parameters.Find(word), module),
            FormattedSyntax formatted when formatted.FormatToken == token =>
                Catalogue.FindFormat(formatted.Format) is { } format
                    ? new([new CodePart(word), .. CatalogueArticles.Of(format).Parts])
                    : null,
            _ when node.AncestorsAndSelf().OfType<BinarySyntax>().FirstOrDefault(binary => binary.OperatorToken == token) is { } test =>
                Catalogue.Operators.Find(test.Operator) is { } known ? CatalogueArticles.Of(known, $"a {known.Name} b") : null,
            _ when token.Kind is TokenKind.Operator or TokenKind.Equals => null,
            { Parent: MemberAccessSyntax access } when caret.Command is { } command =>
                access.Target == node ? null : ParameterArticle(Members.ParameterOf(caret.Model, command, access), module),
            _ => ValueInPlace(caret, node, word.Trim('"')),
        };
    }

    private static Article? ParameterArticle(ParameterDefinition? parameter, ModuleDefinition module) =>
        parameter is null ? null : new([new CodePart(parameter.Name), .. CatalogueArticles.Of(parameter, module).Parts]);

    private static Article? ValueInPlace(Caret caret, SyntaxNode node, string word)
    {
        var (place, module) = (Place.At(caret, caret.Position), caret.Project.Module);
        var number = node as NumberSyntax;
        var parameter = place is ArgumentPlace loading ? Members.LoadedBy(loading) : (place as ValuePlace)?.Setting.Parameter;
        if (parameter is not null)
        {
            return ValueArticle(
                    parameter,
                    word,
                    number is { Value: >= 0 and <= uint.MaxValue } ? (uint)number.Value : null,
                    number?.HexDigits ?? 0)
                ?? ParameterArticle(parameter, module);
        }

        if (place is not ArgumentPlace { BestForm: { } form } argument || argument.SlotIn(form, argument.Index) is not { } slot)
        {
            return null;
        }

        var inDecimal = number is { IsHex: true }
            ? new TextPart(FormattableString.Invariant($"{word} is {Math.Abs(number.Value)}."))
            : null;
        return slot.Shape switch
        {
            ArgumentShape.Method => argument.Command.Method is { } method ? CatalogueArticles.Of(method) : null,
            ArgumentShape.StyleBase => Catalogue.StyleTypes.Find(word) is { } type ? CatalogueArticles.Of(type) : null,
            ArgumentShape.Condition => new(inDecimal),
            _ when slot.Choices.FirstOrDefault(choice => choice.Name.Equals(word, StringComparison.OrdinalIgnoreCase)) is { } choice =>
                CatalogueArticles.Of(choice),
            _ when node is NameSyntax => null,
            _ => new([new CodePart(slot.Name), .. CatalogueArticles.Of(slot, module).Parts, inDecimal]),
        };
    }
}
