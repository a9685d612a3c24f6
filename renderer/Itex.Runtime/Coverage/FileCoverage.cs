using Itex.Language.Files;

namespace Itex.Runtime.Coverage;

public readonly record struct CountedPoint(CoveragePoint Point, long Hits);

/// <summary>What the runs reached in one source file.</summary>
/// <param name="Points">In the order of the text. The two branches of an IF follow it.</param>
public sealed record FileCoverage(FilePath File, ImmutableArray<CountedPoint> Points)
{
    /// <summary>
    /// In order of path. A file that several projects include is given once, with the sum of their counts.
    /// Files that <c>itex.json</c> excludes, and those with no command, are left out.
    /// </summary>
    public static ImmutableArray<FileCoverage> Of(IEnumerable<CoverageCounts> projects) =>
    [
        .. projects
            .SelectMany(ReportedPointsOf)
            .GroupBy(counted => counted.Point.Command.Document.RealPath)
            .Select(Summed)
            .OrderBy(file => file.File.Value, StringComparer.Ordinal),
    ];

    public IEnumerable<CountedPoint> PointsOf(params CoverageKind[] kinds) => Points.Where(counted => kinds.Contains(counted.Point.Kind));

    private static IEnumerable<CountedPoint> ReportedPointsOf(CoverageCounts counts)
    {
        var project = counts.Map.Project;
        var excluded = project.Documents.Where(document => project.Config.Excludes(document.Path)).ToHashSet();
        return counts.Map.Points
            .Select((point, index) => new CountedPoint(point, counts.Hits[index]))
            .Where(counted => !excluded.Contains(counted.Point.Command.Document));
    }

    private static FileCoverage Summed(IEnumerable<CountedPoint> inOneFile)
    {
        var points = inOneFile
            .GroupBy(counted => (counted.Point.Command.Syntax.Span.Start, counted.Point.Kind))
            .OrderBy(same => same.Key)
            .Select(same => new CountedPoint(same.First().Point, same.Sum(counted => counted.Hits)))
            .ToImmutableArray();
        return new(points[0].Point.Command.Document.Path, points);
    }
}
