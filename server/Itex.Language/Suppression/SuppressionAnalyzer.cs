using Itex.Language.Analysis;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Suppression;

/// <summary>
/// Applies suppression comments and points out idle ones. It needs every project's findings, so the linter calls it after the walk.
/// </summary>
internal sealed class SuppressionAnalyzer : Analyzer
{
    private static readonly Rule Unused = new()
    {
        Code = "ITX0011",
        Name = "unused-suppression",
        Severity = DiagnosticSeverity.Hidden,
        Summary = "An itex-ignore comment that suppresses nothing.",
        Reason = "Left behind, it would hide the next real mistake on that line. It may also be misspelt or on the wrong line.",
        Bad = "WAIT(100); // itex-ignore: undefined-name",
        Good = "WAIT(100);",
        MarksUnnecessary = true,
    };

    public override ImmutableArray<Rule> Rules => [Unused];

    public override void Initialize(AnalysisContext context)
    {
    }

    /// <summary>What is left of one file's findings, with the hints, by position.</summary>
    public static IEnumerable<Finding> Apply(Project project, FilePath file, IEnumerable<Finding> findings)
    {
        if (project.DocumentOf(file) is not { } document || SuppressionComment.In(document) is not { Count: > 0 } comments)
        {
            return findings;
        }

        var isUsed = new Dictionary<(int Line, Rule Rule), bool>();
        foreach (var comment in comments)
        {
            foreach (var rule in comment.Names.Select(name => RuleNames.Find(name.Name)).OfType<Rule>())
            {
                isUsed[(comment.Line, rule)] = false;
            }
        }

        var kept = findings.Where(finding => !Suppress(finding)).ToList();

        // Checks hold back on broken text, and on names where part of the program is missing: there a comment only seems idle.
        var isBroken = document.Syntax.HasErrors;
        var isPartial = project.IsLoose || project.Model.Unknowns.IsIncomplete;
        bool IsIdle(int line, Rule rule) => !isUsed[(line, rule)] && rule != Unused && !isBroken && !(isPartial && rule.NeedsEveryProject);
        var hints = comments.SelectMany(comment => HintsFor(comment, document, IsIdle));
        kept.AddRange(project.Config.Apply(hints).Where(hint => !Suppress(hint)));
        return kept.OrderBy(finding => finding.Span.Start);

        bool Suppress(Finding finding) =>
            Use((document.Text.Lines.IndexOf(finding.Span.Start), finding.Rule)) || Use((SuppressionComment.WholeFile, finding.Rule));

        bool Use((int, Rule) key) => isUsed.ContainsKey(key) && (isUsed[key] = true);
    }

    private static IEnumerable<Finding> HintsFor(SuppressionComment comment, SourceDocument document, Func<int, Rule, bool> isIdle)
    {
        var names = comment.Names;
        if (names.Count == 0)
        {
            yield return Hint(comment.Span, $"This comment names no rule. Write '// {SuppressionComment.Keyword}: rule-name'.", 0);
        }

        for (var i = 0; i < names.Count; i++)
        {
            if (RuleNames.Find(names[i].Name) is not { } rule)
            {
                yield return Hint(names[i].Span, RuleNames.NotARule(names[i].Name), i);
            }
            else if (isIdle(comment.Line, rule))
            {
                var place = comment.Line == SuppressionComment.WholeFile ? "in this file" : $"on line {comment.Line + 1}";
                yield return Hint(names[i].Span, $"{Wording.Quote(names[i].Name)} finds nothing {place}, so this suppression can go.", i);
            }
        }

        Finding Hint(TextSpan span, string message, int index)
        {
            var removed = RemovalOf(comment, index, document.Text);
            return new(Unused, document, span, Unused.Severity, message, [Fix.Replace(removed, "", "Remove the unused suppression")]);
        }
    }

    /// <summary>One name with its comma, or the whole comment if it has no other.</summary>
    private static TextSpan RemovalOf(SuppressionComment comment, int index, SourceText text)
    {
        var names = comment.Names;
        if (names.Count <= 1)
        {
            return WithSpaceAround(comment.Span, text);
        }

        return index == 0
            ? TextSpan.FromBounds(names[0].Span.Start, names[1].Span.Start)
            : TextSpan.FromBounds(names[index - 1].Span.End, names[index].Span.End);
    }

    private static TextSpan WithSpaceAround(TextSpan span, SourceText text)
    {
        var line = text.Lines.GetLineFromPosition(span.Start);
        var start = line.Start + text.ToString().AsSpan(line.Start, span.Start - line.Start).TrimEnd(" \t").Length;
        return start == line.Start && span.End == line.End ? line.SpanIncludingLineBreak : TextSpan.FromBounds(start, span.End);
    }
}
