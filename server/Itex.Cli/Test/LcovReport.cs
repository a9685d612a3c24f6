using System.Text;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Files;
using Itex.Runtime.Coverage;

namespace Itex.Cli.Test;

/// <summary>Coverage in the tracefile format of lcov, with lines, functions and branches. That format has no place for pages.</summary>
internal static class LcovReport
{
    public static ReportOption Option() => new("--coverage", "Also write an LCOV file, and print a summary of it.", "lcov.info");

    public static void Write(FilePath report, IEnumerable<FileCoverage> files)
    {
        var text = string.Concat(files.SelectMany(RecordOf).Select(line => line + "\n"));
        OutputFile.Write(report, Encoding.UTF8.GetBytes(text));
    }

    private static List<string> RecordOf(FileCoverage file)
    {
        var hitsByLine = HitsByLine(file);
        return
        [
            "TN:",
            $"SF:{Inputs.Display(file.File).ReplaceLineEndings(" ")}",
            .. Functions(file),
            .. Branches(file, hitsByLine),
            .. hitsByLine.Select(line => $"DA:{line.Key},{line.Value}"),
            $"LF:{hitsByLine.Count}",
            $"LH:{hitsByLine.Values.Count(hits => hits > 0)}",
            "end_of_record",
        ];
    }

    // A line has the highest count of the commands that begin on it. As in C, the line that heads a function counts its calls.
    private static SortedDictionary<int, long> HitsByLine(FileCoverage file)
    {
        var hitsByLine = new SortedDictionary<int, long>();
        var commands = file.PointsOf(CoverageKind.Command).Where(command => !command.Point.Command.Is("FUNC"));
        foreach (var (point, hits) in commands.Concat(file.PointsOf(CoverageKind.Function)))
        {
            var line = point.Location.Line;
            hitsByLine[line] = Math.Max(hits, hitsByLine.GetValueOrDefault(line));
        }

        return hitsByLine;
    }

    private static List<string> Functions(FileCoverage file)
    {
        var functions = file.PointsOf(CoverageKind.Function).ToList();
        var names = UniqueNames(functions);
        return
        [
            .. functions.Select((function, i) => $"FN:{function.Point.Location.Line},{names[i]}"),
            .. functions.Select((function, i) => $"FNDA:{function.Hits},{names[i]}"),
            $"FNF:{functions.Count}",
            $"FNH:{functions.Count(function => function.Hits > 0)}",
        ];
    }

    // Readers tell functions apart by name, and a program may define a name again. A broken FUNC may have anything for a name.
    private static List<string> UniqueNames(List<CountedPoint> functions)
    {
        var names = new List<string>();
        var uses = new Dictionary<string, int>();
        foreach (var function in functions)
        {
            var name = string.Concat(function.Point.Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_').DefaultIfEmpty('_'));
            uses[name] = uses.GetValueOrDefault(name) + 1;
            names.Add(uses[name] == 1 ? name : $"{name}#{uses[name]}");
        }

        return names;
    }

    private static List<string> Branches(FileCoverage file, SortedDictionary<int, long> hitsByLine)
    {
        var branches = file.PointsOf(CoverageKind.Then, CoverageKind.Else).ToList();
        var records = new List<string>();
        foreach (var line in branches.GroupBy(branch => branch.Point.Location.Line))
        {
            foreach (var (index, branch) in line.Index())
            {
                var (ifOnLine, branchOfIf) = Math.DivRem(index, 2);
                var taken = hitsByLine[line.Key] == 0 ? "-" : $"{branch.Hits}";
                records.Add($"BRDA:{line.Key},{ifOnLine},{branchOfIf},{taken}");
            }
        }

        return [.. records, $"BRF:{branches.Count}", $"BRH:{branches.Count(branch => branch.Hits > 0)}"];
    }
}
