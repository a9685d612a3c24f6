using Itex.Language.Catalogues;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Parser
{
    private bool isAfterBracedIf;

    private CommandSyntax ParseCommand(BlockKind block)
    {
        var first = current;
        var nameToken = Accept(TokenKind.Name);
        var name = nameToken.IsMissing ? "" : WordOf(nameToken);
        var definition = Catalogue.Commands.Find(name);
        var isElse = isAfterBracedIf && name.Equals("else", StringComparison.OrdinalIgnoreCase);
        isBroken = isElse;
        if (nameToken.IsMissing)
        {
            Fail(SyntaxErrorKind.Unexpected, first.Span, $"Expected a command before {Quoted(first)}.");
        }
        else if (block == BlockKind.Settings)
        {
            Fail(
                SyntaxErrorKind.Unexpected,
                first.Span,
                $"{Quoted(first)} is a command, but this body takes only lines like 'name = value;'.");
        }

        var blocksBefore = blocksRead;
        var list = isElse ? ArgumentList.None : ParseArgumentList(first, definition, block);
        var hasInlineBlocks = blocksRead > blocksBefore;
        var body = ParseBody(first, definition);
        isAfterBracedIf = isBroken && (isElse || definition?.Name == "IF");
        var isOptional = body is not null || definition?.IsBare == true;
        var terminator = ParseTerminator(block, isOptional);
        var command = new CommandSyntax(first.Start, end, list.Arguments, body, terminator)
        {
            Name = name,
            NameToken = nameToken,
            Definition = definition,
            OpenParen = list.Open,
            Commas = list.Commas,
            CloseParen = list.Close,
            HasErrors = isBroken,
            HasInlineBlocks = hasInlineBlocks,
        };
        if (command.Is("INC"))
        {
            Includes.Add(command);
        }

        return command;
    }

    private BlockSyntax? ParseBody(SyntaxToken owner, CommandDefinition? definition)
    {
        var expected = definition?.Body ?? BodyKind.None;
        if (expected != BodyKind.None && At(TokenKind.Semicolon) && Peek(1).Kind == TokenKind.OpenBrace)
        {
            var semicolon = Advance();
            errors.Add(new(
                SyntaxErrorKind.SemicolonBeforeBody,
                semicolon.Span,
                $"This ';' stands between {Quoted(owner)} and its body. Leave it out.",
                new("Remove the ';'", [new(semicolon.Span, "")], IsSafe: false)));
        }

        if (At(TokenKind.OpenBrace))
        {
            if (expected == BodyKind.None && (definition is not null || braces.IsUnclosed(current)))
            {
                Fail(SyntaxErrorKind.Unexpected, current.Span, $"{Quoted(owner)} takes no body. End it with ';'.");
            }

            var isSettings = expected == BodyKind.None ? IsSettingAt(1) && definition is null : expected == BodyKind.Settings;
            return ParseBlock(isSettings ? BlockKind.Settings : BlockKind.Commands, owner);
        }

        if (expected == BodyKind.None || AtTerminator)
        {
            return null;
        }

        var hasRest = braces.Spare > 0 || (expected == BodyKind.Settings && AtSetting);
        Fail(
            SyntaxErrorKind.MissingToken,
            previous.Span,
            $"Expected '{{' to open the body of {Quoted(owner)}.",
            hasRest ? Insertion("{", isSafe: false) : null);
        braces.Owed += hasRest && braces.Spare == 0 ? 1 : 0;
        var kind = expected == BodyKind.Settings ? BlockKind.Settings : BlockKind.Commands;
        return hasRest ? ParseBlock(kind, owner) : null;
    }

    private SyntaxToken ParseTerminator(BlockKind block, bool isOptional)
    {
        var isInline = block == BlockKind.Inline;
        if (AtTerminator || (isInline && At(TokenKind.Comma) && CommaJoinsCommands()))
        {
            return Advance();
        }

        var endsInline = At(TokenKind.CloseBracket)
            || (brackets.Owed > 0 && current.Kind is TokenKind.Comma or TokenKind.CloseParen or TokenKind.Colon);
        if (isOptional || (isInline && endsInline))
        {
            return default;
        }

        if (current.StartsLine || AtCommand || AtSetting || At(TokenKind.CloseBrace))
        {
            // Where the next line starts with anything else, the statement may have been meant to go on.
            var isCertain = current.Kind is TokenKind.Name or TokenKind.CloseBrace or TokenKind.EndOfFile;
            ReportMissingSemicolon(
                new(SyntaxErrorKind.MissingSemicolon, previous.Span, $"Expected ';' after {Quoted(previous)}.", Insertion(";", isCertain)));
            return default;
        }

        if (current.Kind is TokenKind.Comma or TokenKind.Colon or TokenKind.Dot && (Peek(1).StartsLine || IsCommandAt(1) || IsSettingAt(1)))
        {
            var wrong = Advance();
            ReportMissingSemicolon(new(
                SyntaxErrorKind.MissingSemicolon,
                wrong.Span,
                $"Expected ';', but found {Quoted(wrong)}.",
                new("Replace it with ';'", [new(wrong.Span, ";")], IsSafe: false)));
            return default;
        }

        FailUnexpected("';'");
        SkipRestOfStatement();
        return AtTerminator ? Advance() : default;
    }

    private void ReportMissingSemicolon(SyntaxError error)
    {
        if (!isBroken)
        {
            errors.AddUnlessEcho(error, losesThread: false);
        }
    }
}
