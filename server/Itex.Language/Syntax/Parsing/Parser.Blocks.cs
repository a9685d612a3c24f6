using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Parser
{
    private readonly List<StatementSyntax> statements = [];
    private int openBodies;
    private int blocksRead;

    public BlockSyntax ParseFile()
    {
        while (!At(TokenKind.EndOfFile))
        {
            statements.Add(ParseStatement(BlockKind.File));
        }

        return new(0, text.Length, BlockKind.File, default, PopFrom(statements, 0), default);
    }

    /// <summary>Reads a body or inline block of <paramref name="owner"/>, from its opening bracket if that is there.</summary>
    private BlockSyntax ParseBlock(BlockKind kind, SyntaxToken owner)
    {
        var isInline = kind == BlockKind.Inline;
        var (balance, closer) = isInline ? (brackets, TokenKind.CloseBracket) : (braces, TokenKind.CloseBrace);
        var start = current.Start;
        var open = Accept(isInline ? TokenKind.OpenBracket : TokenKind.OpenBrace);
        var wasBroken = isBroken;
        var outerDepth = depth;
        var mark = statements.Count;
        balance.Owed += balance.IsUnclosed(open) ? 1 : 0;
        balance.Spare -= open.IsMissing && balance.Spare > 0 ? 1 : 0;
        openBodies += isInline ? 0 : 1;
        blocksRead++;
        Deepen();

        var first = current;
        var isCutShort = false;
        while (!At(TokenKind.EndOfFile)
            && !(isCutShort = (balance.Owed > 0 && EndsUnclosedBlock(kind, owner, first))
                || (isInline && openBodies > 0 && At(TokenKind.CloseBrace)))
            && !At(closer))
        {
            statements.Add(ParseStatement(kind));
        }

        isBroken = wasBroken;
        depth = outerDepth;
        openBodies -= isInline ? 0 : 1;
        var close = isCutShort ? default : Accept(closer);
        if (close.IsMissing)
        {
            balance.Owed = Math.Max(0, balance.Owed - 1);
            ReportUnclosed(isInline, owner, open);
            end = Math.Max(Math.Max(end, start), current.Start - (At(TokenKind.EndOfFile) ? 0 : 1));
        }

        return new(start, end, kind, open, PopFrom(statements, mark), close);
    }

    private void ReportUnclosed(bool isInline, SyntaxToken owner, SyntaxToken open)
    {
        if (isInline)
        {
            FailMissing("]", $"The inline block of {Quoted(owner)} lacks its closing ']'.");
            errors.QuietRestOfLine(current.Start);
        }
        else if (!open.IsMissing && !(At(TokenKind.EndOfFile) && previous.End < end))
        {
            var lineBreak = text.AsSpan(previous.End, current.Start - previous.End).IndexOfAny('\r', '\n');
            var position = previous.End + Math.Max(0, lineBreak);
            var newLine = lineBreak < 0 ? " " : LineEndAt(position);
            var indent = lineBreak < 0 ? "" : text.Substring(LineStartOf(owner), IndentOf(owner));
            errors.AddUnlessEcho(
                new(
                    SyntaxErrorKind.MissingToken,
                    previous.Span,
                    $"The body of {Quoted(owner)} lacks its closing '}}'. It seems to end here.",
                    new("Add the missing '}'", [new(new(position, 0), $"{newLine}{indent}}}")], IsSafe: false)),
                losesThread: false);
        }
    }

    /// <summary>With a closing bracket known to be missing, whether it most likely belongs just before the current token.</summary>
    private bool EndsUnclosedBlock(BlockKind kind, SyntaxToken owner, SyntaxToken first)
    {
        if (kind == BlockKind.Inline
            && (current.Kind is TokenKind.CloseParen or TokenKind.Colon || (At(TokenKind.Comma) && !CommaJoinsCommands())))
        {
            return true;
        }

        if (kind == BlockKind.Settings && AtCommand)
        {
            return true;
        }

        if (!current.StartsLine)
        {
            return false;
        }

        var indent = IndentOf(current);
        var ownerIndent = IndentOf(owner);
        if (At(TokenKind.CloseBrace))
        {
            return openBodies > 1 && indent < ownerIndent;
        }

        var isIndented = !first.StartsLine || IndentOf(first) > ownerIndent;
        return AtCommand
            && indent <= ownerIndent
            && ((isIndented && first != current) || WordOf(current).ToUpperInvariant() is "FUNC" or "PAGE");
    }

    /// <summary>Whether the comma at hand stands between the commands of an inline block, not between the arguments around it.</summary>
    private bool CommaJoinsCommands() => brackets.Owed == 0 || IsCommandAt(1) || Peek(1).Kind == TokenKind.CloseBracket;

    private int LineStartOf(SyntaxToken token)
    {
        const int LongestLine = 1000;
        var from = Math.Max(0, token.Start - LongestLine);
        return from + text.AsSpan(from, token.Start - from).LastIndexOfAny('\r', '\n') + 1;
    }

    private int IndentOf(SyntaxToken token)
    {
        var before = text.AsSpan()[LineStartOf(token)..token.Start];
        return before.Length - before.TrimStart(" \t").Length;
    }

    private StatementSyntax ParseStatement(BlockKind block)
    {
        isBroken = false;
        return current.Kind switch
        {
            TokenKind.Semicolon or TokenKind.DoubleSemicolon => new EmptyStatementSyntax(Advance()),
            TokenKind.Comma when block == BlockKind.Inline => new EmptyStatementSyntax(Advance()),
            TokenKind.Name when !AtCommand && (block == BlockKind.Settings || AtAssignment()) => ParseSetting(block),
            TokenKind.Name or TokenKind.OpenParen => ParseCommand(block),
            TokenKind.OpenBrace when !braces.IsUnclosed(current) => ParseCommand(block),
            _ => SkipStatement(block),
        };
    }

    private bool AtAssignment()
    {
        var ahead = 1;
        while (Peek(ahead).Kind == TokenKind.Dot)
        {
            ahead += 2;
        }

        return Peek(ahead).Kind == TokenKind.Equals;
    }

    private SkippedSyntax SkipStatement(BlockKind block)
    {
        var first = current;
        var isBracket = first.Kind is TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.CloseBracket or TokenKind.CloseParen;
        Fail(
            SyntaxErrorKind.Unexpected,
            first.Span,
            isBracket
                ? $"This {Quoted(first)} has no partner."
                : $"Expected {(block == BlockKind.Settings ? "a parameter" : "a command")}, but found {Quoted(first)}.",
            isBracket ? new($"Remove {Quoted(first)}", [new TextChange(first.Span, "")], IsSafe: false) : null);
        braces.Spare -= At(TokenKind.CloseBrace) && braces.Spare > 0 ? 1 : 0;
        Advance();
        SkipRestOfStatement();
        return new(first.Start, end);
    }

    private void SkipRestOfStatement()
    {
        while (!current.StartsLine && !AtTerminator && !AtCommand
            && current.Kind is not (TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.CloseBracket))
        {
            Advance();
        }
    }

    private string LineEndAt(int position) => text.AsSpan(position).StartsWith("\r\n") ? "\r\n" : text[position].ToString();
}
