using Itex.Language;
using Itex.Language.Analysis;
using Itex.Language.Fixing;
using Itex.Language.Suppression;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

public static class SourceActions
{
    private const string FixAllTitle = "Fix all that involve no guess in this file";

    /// <summary>The actions of some kinds for a selection, the likeliest first.</summary>
    public static IReadOnlyList<SourceAction> For(
        Caret caret, TextSpan selection, ActionKinds kinds, CancellationToken cancellation = default)
    {
        caret = caret with { Position = selection.Start };
        SourceAction[] actions =
        [
            .. kinds.HasFlag(ActionKinds.QuickFix) ? QuickFixes(caret, selection, cancellation) : [],
            .. kinds.HasFlag(ActionKinds.Extract) ? ExtractFunction.For(caret, selection) : [],
            .. kinds.HasFlag(ActionKinds.Move) ? MoveToFile.For(caret, selection) : [],
            .. kinds.HasFlag(ActionKinds.Rewrite) ? EscapeRewrites.For(caret, selection) : [],
            .. kinds.HasFlag(ActionKinds.FixAll) ? FixAll(caret, ActionKinds.FixAll, cancellation) : [],
        ];

        // A lint fix and a rewrite can be the same thing, and so can the suppressions of two findings.
        return [.. actions.DistinctBy(action => (action.Title, string.Concat(action.Edits.SelectMany(edit => edit.Changes))))];
    }

    private static List<SourceAction> QuickFixes(Caret caret, TextSpan selection, CancellationToken cancellation)
    {
        var all = Linter.Lint(caret.Workspace, caret.Projects, cancellation)
            .Where(finding => finding.Document.Path == caret.Document.Path)
            .ToList();
        var here = all.Where(finding => finding.Span.IntersectsWith(selection)).Take(Limits.FindingsWithActions).ToList();
        var suppressions = here.SelectMany(finding =>
            Offer(finding, [SuppressionEdits.ForLine(finding), SuppressionEdits.ForFile(finding)]));

        // Fixing all means linting again, so it waits until it has more to offer than the one fix.
        var hasSeveral = here.Exists(finding => finding.SafeFix() is not null) && all.Count(finding => finding.SafeFix() is not null) > 1;
        return
        [
            .. here.SelectMany(finding => Offer(finding, finding.Fixes)),
            .. here.Select(finding => CreateMissing.For(caret, finding).ToList()).FirstOrDefault(actions => actions.Count > 0) ?? [],
            .. here.SelectMany(finding => TurnOnPort.For(caret, finding)),
            .. here.SelectMany(finding => CreateIncludedFile.For(caret, finding)),
            .. RenameDuplicate.For(caret, here),
            .. JoinProject(caret, here),
            .. hasSeveral ? FixAll(caret, ActionKinds.QuickFix, cancellation) : [],
            .. suppressions,
        ];
    }

    /// <summary>The ways to give a main file to a file that has none, for the findings that come of that.</summary>
    private static IEnumerable<SourceAction> JoinProject(Caret caret, List<Finding> findings)
    {
        var finding = findings.Find(finding => finding.Rule.Name is "not-in-project" or "undefined-name");
        if (finding is null || !caret.Project.IsLoose || !caret.IsProjectSaved)
        {
            return [];
        }

        return IncludeFile.For(caret).Append(MakeMainFile.For(caret)).Select(action => action with { Finding = finding });
    }

    private static IEnumerable<SourceAction> Offer(Finding finding, IEnumerable<Fix?> fixes) => fixes.OfType<Fix>()
        .Select(fix => new SourceAction(fix.Title, ActionKinds.QuickFix, finding.Document, fix.Changes)
        {
            Finding = finding,
            IsPreferred = fix.IsSafe
        });

    private static SourceAction[] FixAll(Caret caret, ActionKinds kind, CancellationToken cancellation) =>
        SafeFixes.ForFile(caret.Workspace, caret.Document.Path, cancellation) is { Count: > 0 } changes
            ? [new(FixAllTitle, kind, caret.Document, changes)]
            : [];
}
