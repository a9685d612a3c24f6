using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Runtime.Coverage;

namespace Itex.Cli.Test;

/// <summary>A table of how much of each file was reached, and the pages that were not shown.</summary>
internal static class CoverageSummary
{
    private const int MostPagesListed = 20;

    private static readonly Column[] Columns =
    [
        new("Commands", [CoverageKind.Command]),
        new("Functions", [CoverageKind.Function]),
        new("Branches", [CoverageKind.Then, CoverageKind.Else]),
        new("Pages", [CoverageKind.Page]),
    ];

    public static void Print(Terminal terminal, IReadOnlyList<FileCoverage> files)
    {
        PrintTable(
            terminal,
            [
                ["File", .. Columns.Select(column => column.Title)],
                .. files.Select(file => RowOf(Inputs.Display(file.File), [file])),
                RowOf("All files", files),
            ]);
        PrintPagesNotShown(terminal, files);
        terminal.Flush();
    }

    private static string[] RowOf(string title, IReadOnlyList<FileCoverage> files) =>
        [title, .. Columns.Select(column => CellOf([.. files.SelectMany(file => file.PointsOf(column.Kinds))]))];

    // The share is rounded down, so that 100% means all.
    private static string CellOf(List<CountedPoint> points)
    {
        var reached = points.Count(point => point.Hits > 0);
        return points.Count == 0 ? "-" : $"{reached}/{points.Count} {100L * reached / points.Count,3}%";
    }

    private static void PrintTable(Terminal terminal, List<string[]> rows)
    {
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        foreach (var row in rows)
        {
            var cells = row.Select((cell, column) => column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
            terminal.Line(string.Join("   ", cells));
        }
    }

    private static void PrintPagesNotShown(Terminal terminal, IReadOnlyList<FileCoverage> files)
    {
        var pages = files.SelectMany(file => file.PointsOf(CoverageKind.Page)).Where(page => page.Hits == 0).ToList();
        foreach (var (page, _) in pages.Take(MostPagesListed))
        {
            terminal.Line($"{Inputs.Display(page.Location.Document, page.Location.Span)}: The page '{page.Name}' was never shown.");
        }

        if (pages.Count > MostPagesListed)
        {
            terminal.Line($"… and {pages.Count - MostPagesListed} more.");
        }
    }

    private sealed record Column(string Title, CoverageKind[] Kinds);
}
