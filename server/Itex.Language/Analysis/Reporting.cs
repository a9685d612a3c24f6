using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis;

/// <summary>How evidence becomes severity, and the words for it.</summary>
internal static class Reporting
{
    private const int LongestList = 16;

    public static DiagnosticSeverity ErrorIf(bool isCertain) => isCertain ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;

    public static DiagnosticSeverity Of(Evidence evidence) => ErrorIf(evidence == Evidence.Documented);

    public static ImmutableArray<Fix> ChangeTo(TextSpan span, string? word) =>
        word is null ? [] : [Fix.Replace(span, word, $"Change to {Wording.Quote(word)}")];

    /// <summary>The spelling that a word is a near miss of, with its entry.</summary>
    public static (string Word, T Entry)? Nearest<T>(string word, EntryTable<T> table)
        where T : Entry => NearMiss.Find(word, table.Spellings) is { } meant ? (meant, table.Find(meant)!) : null;

    /// <summary>A near miss of a documented word is an error. Any other word may be one that the catalogue lacks.</summary>
    /// <param name="noun">What it should be: "a command".</param>
    /// <param name="knownList">The list under <c>known</c> in <c>itex.json</c> that accepts it.</param>
    public static void ReportUnknown<T>(
        this AnalysisContext context, Rule rule, SourceDocument document, TextSpan span, string noun, EntryTable<T> table, string knownList)
        where T : Entry
    {
        var word = document.Text.ToString(span).Trim();
        if (Nearest(word, table) is var (meant, entry))
        {
            context.Report(
                rule,
                document,
                span,
                $"{Wording.Quote(word)} is not {noun}. Did you mean '{meant}'?",
                Of(entry.Evidence),
                ChangeTo(span, meant));
            return;
        }

        // Other languages spell out what iTex shortens: colour for col, background for back.
        var shortened =
            table.FirstOrDefault(one => one.Name.Length > 2 && word.StartsWith(one.Name, StringComparison.OrdinalIgnoreCase))?.Name;
        context.Report(
            rule,
            document,
            span,
            $"{Wording.Quote(word)} is not in the catalogue as {noun}.{Suggestion(shortened, table)} If your module has it, "
            + $"add it to known.{knownList} in itex.json.",
            DiagnosticSeverity.Warning,
            ChangeTo(span, shortened));
    }

    private static string Suggestion<T>(string? shortened, EntryTable<T> table)
        where T : Entry
    {
        if (shortened is not null)
        {
            return $" Did you mean '{shortened}'?";
        }

        return table.Count is > 0 and <= LongestList ? $" Use {List(table)}." : "";
    }

    /// <summary>Gives "a, b or c".</summary>
    public static string List(IEnumerable<Entry> entries)
    {
        var names = entries.Where(entry => entry.IsImplemented).Select(entry => entry.Name).ToList();
        return names.Count < 2 ? string.Concat(names) : $"{string.Join(", ", names.GetRange(0, names.Count - 1))} or {names[^1]}";
    }

    public static string Figure(double number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Quote(this SourceDocument document, TextSpan span) =>
        Wording.Quote(document.Text.ToString().AsSpan(span.Start, span.Length));

    /// <summary>Gives "line 3", or "line 3 of styles.mnu" for a reader in another file.</summary>
    public static string Place(SourceDocument document, TextSpan span, SourceDocument from) =>
        $"line {Figure(document.LineOf(span.Start))}{(document == from ? "" : $" of {document.Path.Name}")}";
}
