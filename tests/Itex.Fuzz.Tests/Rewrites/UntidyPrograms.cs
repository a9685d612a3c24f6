using System.Text;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Suppression;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Fuzz.Tests.Rewrites;

/// <summary>Programs that run, laid out carelessly, with comments anywhere and with findings, some of them suppressed.</summary>
internal static class UntidyPrograms
{
    private static readonly Workspace Disk = new(DiskFileStore.Instance);
    private static readonly FilePath[] Sources = [.. Corpus.Files("*.mnu").Select(FilePath.From)];

    public static Specimen Make(Random random)
    {
        var file = random.Pick(Sources);
        var isExample = random.Next(5) == 0;
        var text = isExample ? Disk.Files.DocumentOf(file).Text.ToString() : RunningProgramWriter.Write(random);
        var specimen = new Specimen(Disk, isExample ? file : Disk.ProjectsOf(file)[0].Main.Path, Untidy(text, random));
        return new(Disk, specimen.File, WithSuppressions(specimen, random));
    }

    private static string Untidy(string text, Random random)
    {
        var tree = SyntaxTree.Parse(text);
        var lineEnd = random.Pick(["\n", "\r\n"]);
        var untidy = new StringBuilder();
        var previous = default(SyntaxToken);
        foreach (var token in tree.Tokens)
        {
            var gap = text[previous.End..token.Start];
            untidy.Append(gap.Contains('/') ? gap : GapAfter(previous, gap, random)).Append(tree.TextOf(token));
            previous = token;
        }

        return untidy.ToString().ReplaceLineEndings(lineEnd);
    }

    private static string GapAfter(SyntaxToken token, string gap, Random random)
    {
        var mayBreak = token.Kind is TokenKind.Semicolon or TokenKind.DoubleSemicolon or TokenKind.OpenBrace or TokenKind.CloseBrace;
        var mayRarelyBreak = token.Kind is TokenKind.Comma or TokenKind.OpenBracket or TokenKind.CloseParen;
        if (!mayBreak && !(mayRarelyBreak && random.Next(12) == 0))
        {
            return gap;
        }

        var remark = $"remark {random.Next(1000)}";
        return random.Pick([gap, gap, " ", " ", " ", "\n", "\n\t", "\n\n\n", $" // {remark}\n", $"\n// {remark}\n", $" /* {remark} */ "]);
    }

    private static string WithSuppressions(Specimen specimen, Random random)
    {
        var changes = Linter.Lint(specimen.Workspace, [specimen.Project])
            .Where(finding => finding.Document.Path == specimen.File && random.Next(2) == 0)
            .DistinctBy(finding => finding.Lines.Start.Line)
            .SelectMany(finding => random.Next(2) == 0 ? SuppressionEdits.ForLine(finding)?.Changes ?? [] : [AtEndOfLine(finding)]);
        return SourceText.From(specimen.Text).WithChanges(changes).ToString();
    }

    private static TextChange AtEndOfLine(Finding finding) => new(
        new(finding.Document.Text.Lines[finding.Lines.Start.Line].End, 0), $" // {SuppressionComment.Keyword}: {finding.Rule.Name}");
}
