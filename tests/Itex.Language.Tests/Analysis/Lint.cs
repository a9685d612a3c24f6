using System.Text.RegularExpressions;
using Itex.Language.Analysis;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Tests.Analysis;

/// <summary>Lints a small program, and compares the findings with its carets.</summary>
internal static class Lint
{
    private const int MostFixes = 50;

    public static IReadOnlyList<Finding> All(Workspace workspace) => Linter.Lint(workspace, workspace.ProjectsUnder(Fixture.Folder));

    /// <summary>
    /// Each caret line reads <c>severity rule</c>, then perhaps <c>: part of the message</c> and <c> => what its fix writes</c>.
    /// Hints and notes count only for a rule that some caret names, or that <paramref name="alsoRule"/> does.
    /// </summary>
    public static void Check(string program, string? alsoRule = null) => Check(Fixture.Parse(program).WithImages(), alsoRule);

    public static void Check(Fixture fixture, string? alsoRule = null)
    {
        var expected = fixture.Annotations
            .Select(mark => (mark, Parts: Regex.Match(mark.Note, "^(\\w+ ([\\w-]+))(?:: (.*?))?(?: => (.*))?$").Groups))
            .ToList();
        var findings = All(fixture.Workspace)
            .Where(finding => finding.Severity >= DiagnosticSeverity.Warning || finding.Rule.Name == alsoRule
                || expected.Exists(one => one.Parts[2].Value == finding.Rule.Name))
            .ToList();

        Assert.That(
            findings.Select(finding => $"{Where(finding.Document.Path, finding.Span)} {finding.Severity.Word()} {finding.Rule}"),
            Is.EquivalentTo(expected.Select(one => $"{Where(one.mark.File, one.mark.Span)} {one.Parts[1]}")),
            string.Join('\n', findings.Select(Describe)));
        foreach (var (mark, parts) in expected)
        {
            var finding = findings.Single(one =>
                one.Document.Path == mark.File && one.Span == mark.Span && one.Rule.Name == parts[2].Value);
            Assert.That(finding.Message, Does.Contain(parts[3].Value));
            if (parts[4].Success)
            {
                Assert.That(string.Join(' ', finding.Fixes.Single().Changes.Select(change => change.NewText)), Is.EqualTo(parts[4].Value));
            }
        }

        CheckFixes(fixture.Workspace);

        string Where(FilePath file, TextSpan span) =>
            $"{file.Name} {fixture.Workspace.Files.DocumentOf(file).Text.Lines.GetLinePositionSpan(span)}";
    }

    /// <summary>Applies one fix after another until none is left. None may add a syntax error, and they must come to an end.</summary>
    public static Workspace CheckFixes(Workspace workspace, Func<Finding, bool>? only = null)
    {
        for (var count = 0;
            All(workspace).FirstOrDefault(finding => !finding.Fixes.IsEmpty && only?.Invoke(finding) != false) is { } finding;
            count++)
        {
            var before = finding.Document;
            workspace = workspace.WithUnsavedText(before.Path, before.Text.WithChanges(finding.Fixes[0].Changes));
            var after = workspace.Files.DocumentOf(before.Path);
            Assert.That(
                after.Syntax.Errors,
                Has.Length.AtMost(before.Syntax.Errors.Length),
                $"The fix for {Describe(finding)} gives:\n{after.Text}");
            Assert.That(count, Is.LessThan(MostFixes), $"The fixes never end: {Describe(finding)}");
        }

        return workspace;
    }

    public static string Describe(Finding finding) =>
        $"{finding.Document}:{finding.Document.LineOf(finding.Span.Start)} {finding.Severity.Word()} {finding.Rule}: {finding.Message}";
}
