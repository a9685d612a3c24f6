using System.Text;
using Itex.Language.Analysis;
using Itex.Language.Syntax;

namespace Itex.Cli.Lint;

/// <summary>What a baseline stores of a finding.</summary>
/// <param name="Text">What the finding marks.</param>
/// <param name="Line">The text of its line. Empty for a very long one.</param>
internal sealed record BaselineEntry(string File, string Rule, string Text, string Line)
{
    private const int LongestText = 200;
    private const int LongestLine = 1000;

    public static BaselineEntry Of(Finding finding, string file)
    {
        var text = finding.Document.Text;
        var line = text.Lines.GetLineFromPosition(finding.Span.Start);
        var length = Math.Clamp(line.End - finding.Span.Start, 0, Math.Min(finding.Span.Length, LongestText));
        var whole = line.Span.Length > LongestLine ? "" : text.ToString(line.Span).Trim();
        return new(file, finding.Rule.Name, text.ToString(new(finding.Span.Start, length)), whole);
    }
}

/// <summary>
/// Decides which findings a baseline hides. An entry first goes to the findings whose line is as it was.
/// What is left of its count goes to findings of the same rule, on the same text, in the same kind of command.
/// So a finding stays hidden when the formatter splits its line, or a fix, a rename or a drag changes something else there.
/// </summary>
internal sealed class BaselineFilter
{
    // Spaces count towards the length at which a stored text is cut, so only its start can be compared.
    private const int ComparedLength = 60;

    private readonly Dictionary<BaselineEntry, int> counts = [];

    public void Add(BaselineEntry entry, int count)
    {
        var key = WithoutLayout(entry);
        counts[key] = counts.GetValueOrDefault(key) + count;
    }

    /// <summary>The findings that no entry covers.</summary>
    public List<Finding> Subtract(IEnumerable<Finding> findings, Func<Finding, BaselineEntry> entryOf)
    {
        var left = new Dictionary<BaselineEntry, int>(counts);
        var unmatched = findings.Where(finding => !TakeOne(left, WithoutLayout(entryOf(finding)))).ToList();
        var spares = SparesOf(left);
        return [.. unmatched.Where(finding => spares.GetValueOrDefault(MarkOf(entryOf(finding)))?.TakeOne(finding) != true)];
    }

    private static bool TakeOne(Dictionary<BaselineEntry, int> left, BaselineEntry key)
    {
        if (left.GetValueOrDefault(key) == 0)
        {
            return false;
        }

        left[key]--;
        return true;
    }

    private static Dictionary<Mark, Spare> SparesOf(Dictionary<BaselineEntry, int> left)
    {
        var spares = new Dictionary<Mark, Spare>();
        foreach (var (entry, count) in left.Where(pair => pair.Value > 0))
        {
            var mark = MarkOf(entry);
            spares.TryAdd(mark, new());
            spares[mark].Add(entry.Line, count);
        }

        return spares;
    }

    /// <summary>Without what the formatter, an editor or a file system may change.</summary>
    private static BaselineEntry WithoutLayout(BaselineEntry entry) =>
        new(PlainName(entry.File), entry.Rule, Squeeze(entry.Text), Squeeze(entry.Line));

    private static string PlainName(string file) => Accents.Separate(file).ToUpperInvariant();

    private static string Squeeze(string text) =>
        string.Concat(Accents.Separate(text).Where(c => c is not (' ' or '\t' or '{' or '}' or '\u001A')));

    /// <summary>Also without the line, and the marks that a safe fix adds or replaces.</summary>
    private static Mark MarkOf(BaselineEntry entry)
    {
        var kept = new StringBuilder();
        foreach (var c in Squeeze(entry.Text))
        {
            var isFixable = c is ';' or '"' or '“' or '”' or '„' or '\\' or '#' or '\u200B' or '\uFEFF' || char.IsWhiteSpace(c);
            if (!isFixable && kept.Length < ComparedLength)
            {
                kept.Append(c);
            }
        }

        return new(PlainName(entry.File), entry.Rule, kept.ToString());
    }

    /// <summary>The name of the command or setting that holds a finding. Null if that name is not on the finding's line.</summary>
    private static string? StatementNameOf(Finding finding)
    {
        if (finding.Span.IsEmpty)
        {
            return null;
        }

        var statement = finding.Document.Syntax.Root.NodeAt(finding.Span.Start + 1).FirstAncestorOrSelf<StatementSyntax>();
        if (statement is null || finding.Document.LineOf(statement.Span.Start) != finding.Document.LineOf(finding.Span.Start))
        {
            return null;
        }

        return statement switch
        {
            CommandSyntax command => command.Name,
            SettingSyntax setting => setting.Name,
            _ => null,
        };
    }

    private sealed record Mark(string File, string Rule, string Text);

    /// <summary>The entries of one mark that no finding has matched exactly.</summary>
    private sealed class Spare
    {
        private readonly List<string> lines = [];
        private readonly Dictionary<string, bool> holdsName = [];
        private int count;

        public void Add(string line, int times)
        {
            lines.Add(line);
            count += times;
        }

        public bool TakeOne(Finding finding)
        {
            if (count == 0 || (StatementNameOf(finding) is { } name && !Holds(name)))
            {
                return false;
            }

            count--;
            return true;
        }

        private bool Holds(string name)
        {
            if (!holdsName.TryGetValue(name, out var holds))
            {
                holds = lines.Exists(line => line.Length == 0 || line.Contains(name, StringComparison.OrdinalIgnoreCase));
                holdsName[name] = holds;
            }

            return holds;
        }
    }
}
