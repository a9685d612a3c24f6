using Itex.Language.Files;
using Itex.Language.Syntax;
using Itex.Preview.Messages;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Preview.Debugging;

/// <summary>Finds the commands that a line or a column of one file stands for.</summary>
internal sealed class CommandFinder(SourceDocument document)
{
    private readonly List<CommandSyntax> commands = [.. document.Syntax.Root.DescendantsAndSelf().OfType<CommandSyntax>()];

    /// <summary>The commands that start in these lines, both included.</summary>
    public static ImmutableArray<TextRange> PlacesIn(SourceDocument document, int firstLine, int lastLine) =>
    [
        .. from command in new CommandFinder(document).commands
           let range = TextRange.Of(document.Text, command.Span)
           where range.Start.Line >= firstLine && range.Start.Line <= lastLine
           select range,
    ];

    public static CommandSyntax? FirstIn(BlockSyntax? block) => block?.Statements.OfType<CommandSyntax>().FirstOrDefault();

    /// <summary>
    /// The line that a line of an earlier or later text of the file is here. The editor's lines are those of the text that it
    /// had when the breakpoint was set.
    /// </summary>
    public int LineFor(SourceText other, int line)
    {
        var text = document.Text;
        if (other == text || line < 0 || line >= other.Lines.Count)
        {
            return line;
        }

        var shift = text.Lines.Count - other.Lines.Count;
        if (Enumerable.Range(0, line + 1).All(earlier => IsSame(earlier, earlier)))
        {
            return line;
        }

        if (Enumerable.Range(line, other.Lines.Count - line).All(later => IsSame(later, later + shift)))
        {
            return line + shift;
        }

        var same = Enumerable.Range(0, text.Lines.Count).Where(here => IsSame(line, here));
        return same.OrderBy(here => Math.Abs(here - line)).FirstOrDefault(line);

        bool IsSame(int there, int here) =>
            here >= 0 && here < text.Lines.Count && other.Lines[there].ToString().Trim() == text.Lines[here].ToString().Trim();
    }

    /// <summary>Where a breakpoint stops. Empty if there is no command there.</summary>
    /// <param name="column">Null for the line as a whole: its first command, and the first of each handler that is written in it.</param>
    public ImmutableArray<CommandSyntax> At(int line, int? column)
    {
        if (line < 0 || line >= document.Text.Lines.Count)
        {
            return [];
        }

        var span = document.Text.Lines[line].Span;
        var starting = commands.FindAll(command => span.Contains(command.Span.Start));
        if (starting.Count == 0)
        {
            return ContinuedIn(span) is { } continued ? [continued] : [];
        }

        if (column is { } offset)
        {
            var position = span.Start + Math.Clamp(offset, 0, span.Length);
            var around = starting.FindLast(command => command.Span.Contains(position));
            var following = starting.Find(command => command.Span.Start >= position);
            var isBetweenInnerCommands = following is not null && around is not null && BlocksOf(around).Any(IsAround)
                && around.Span.Contains(following.Span);
            return [isBetweenInnerCommands ? following! : around ?? following ?? starting[^1]];

            bool IsAround(BlockSyntax block) => block.Span.Contains(position);
        }

        // A FUNC only gives its body a name, so a breakpoint on it means the body.
        var first = starting[0].Is("FUNC") ? FirstIn(starting[0].Body) ?? starting[0] : starting[0];
        var handlers = starting.Where(command => command.Is("KEY") || command.Is("INT") || command.Is("FUNC")).SelectMany(BlocksOf);
        return [.. handlers.Select(FirstIn).OfType<CommandSyntax>().Where(starting.Contains).Prepend(first).Distinct()];
    }

    private static IEnumerable<BlockSyntax> BlocksOf(CommandSyntax command) =>
        command.DescendantsAndSelf().OfType<BlockSyntax>().Where(block => OwnerOf(block) == command);

    private static CommandSyntax? OwnerOf(SyntaxNode node)
    {
        var owner = node.Parent;
        while (owner is not (null or CommandSyntax))
        {
            owner = owner.Parent;
        }

        return owner as CommandSyntax;
    }

    /// <summary>The command whose own arguments go on in a line.</summary>
    private CommandSyntax? ContinuedIn(TextSpan line)
    {
        var around = commands.FindLast(command => command.Span.Contains(line.Start));
        var hasArgumentThere = around is not null && around.Arguments.Any(argument => argument.Span.OverlapsWith(line))
            && !BlocksOf(around).Any(block => block.Span.Contains(line.Start));
        return hasArgumentThere ? around : null;
    }
}
