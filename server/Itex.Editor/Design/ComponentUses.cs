using Itex.Editor.Layout;
using Itex.Editor.Renaming;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>What would still name some components if they were deleted.</summary>
public sealed class ComponentUses
{
    private readonly SourceDraft draft;
    private readonly List<Symbol> symbols;

    public ComponentUses(SourceDraft draft, IReadOnlyList<BoundCommand> components)
    {
        this.draft = draft;
        var leaving = components.ToHashSet();
        symbols =
        [
            .. components.Select(command => command.Declaration!.Symbol!).Distinct()
                .Where(symbol => symbol.Declarations.All(declaration => leaving.Contains(declaration.Command))),
        ];
        InSource = [.. symbols.SelectMany(symbol => symbol.Uses).Where(use => !IsInside(use.Command)).OrderBy(use => use.Command.Order)];

        bool IsInside(BoundCommand? command) => command is not null && (leaving.Contains(command) || IsInside(command.Parent));
    }

    public IReadOnlyList<Reference> InSource { get; }

    public IEnumerable<(SourceDocument Document, TextSpan Span)> InScenarios =>
        symbols.SelectMany(symbol => ScenarioNames.Find(draft.Workspace, [draft.Project], symbol.Name));

    /// <summary>A use that the rest of the program depends on, so that only its author can take it out.</summary>
    public Reference? Needed => InSource.FirstOrDefault(use => !IsInList(use) && !IsChangedBy(use));

    /// <summary>Takes out the commands that only change the components, and their names from lists. A redraw stays.</summary>
    public void Remove()
    {
        var whole = InSource.GroupBy(use => use.Command).Where(uses => uses.Any(IsChangedBy) || uses.Count() == ListOf(uses.Key).Count)
            .Select(uses => uses.Key).ToHashSet();
        var changes = InSource.Where(use => !whole.Contains(use.Command)).GroupBy(use => use.Command)
            .SelectMany(uses => WithoutNames(uses.Key, [.. uses]).Select(change => (uses.Key.Document, Change: change))).ToList();
        foreach (var file in whole.GroupBy(command => command.Document))
        {
            var leaving = new Dictionary<StatementSyntax, bool>();
            foreach (var command in file)
            {
                var loop = EmptiedPageLoop(command, whole);
                leaving[(loop ?? command).Syntax] = loop is null && command.Syntax.Redraws;
            }

            changes.AddRange(CodeRemoval.KeepingRedraws(file.Key, leaving).Select(change => (file.Key, change)));
        }

        draft.Apply(FileEdit.Group(changes));
    }

    /// <summary>As a sentence can hold it, such as "'txtRoom' (control.mnu:12)".</summary>
    public static string Describe(Reference use) => $"{Wording.Quote(use.Name)} ({LayoutEdit.PlaceOf(use.Command)})";

    /// <summary>The page's LOOP that holds a command, if it holds only commands that go. Its redraw served only them.</summary>
    private BoundCommand? EmptiedPageLoop(BoundCommand command, HashSet<BoundCommand> leaving)
    {
        var isInPageLoop = command.Parent is { Parent: { } page } loop && loop.Is("LOOP") && page.Is("PAGE");
        var statements = ((BlockSyntax)command.Syntax.Parent!).Statements;
        return isInPageLoop && statements.All(Leaves) ? command.Parent : null;

        bool Leaves(StatementSyntax statement) => statement is CommandSyntax syntax && leaving.Contains(draft.Model.CommandOf(syntax)!);
    }

    /// <summary>The names that SHOW, HIDE, DEL or POSN acts on.</summary>
    private static List<ExpressionSyntax> ListOf(BoundCommand command) => command.Definition?.Name switch
    {
        "SHOW" or "HIDE" or "DEL" => [.. command.Syntax.Arguments],
        "POSN" => [.. command.Syntax.Arguments.Skip(2)],
        _ => [],
    };

    private static bool IsInList(Reference use) => ListOf(use.Command).Contains(use.Syntax);

    /// <summary>A port is left out, since reading it takes the bytes.</summary>
    private static bool IsChangedBy(Reference use)
    {
        var command = use.Command;
        var isUpdate = command.Is("TEXT", "update") || command.Is("IMG", "update") || command.Is("DRAW", "update") || command.Is("LOAD");
        return isUpdate && command.ReferenceOf(command.Syntax.Arguments[0]) == use
            && command.References.All(name => (name.Kinds & EntityKinds.Port) == 0);
    }

    private static IEnumerable<TextChange> WithoutNames(BoundCommand command, List<Reference> uses)
    {
        var arguments = command.Syntax.Arguments;
        var isFirst = true;
        for (var i = 0; i < arguments.Length; i++)
        {
            var argument = arguments[i];
            if (!uses.Exists(use => use.Syntax == argument))
            {
                isFirst = false;
            }
            else
            {
                var start = isFirst ? argument.Span.Start : command.Syntax.Commas[i - 1];
                var end = isFirst ? arguments[i + 1].Span.Start : argument.Span.End;
                foreach (var change in CodeRemoval.Replacement(command.Document, TextSpan.FromBounds(start, end), ""))
                {
                    yield return change;
                }
            }
        }
    }
}
