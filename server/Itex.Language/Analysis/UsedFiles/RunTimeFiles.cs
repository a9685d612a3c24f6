using Itex.Language.Semantics;

namespace Itex.Language.Analysis.UsedFiles;

/// <summary>The files that a program may make, or test for, as it runs. Such a file need not be in the project.</summary>
internal sealed class RunTimeFiles
{
    private readonly HashSet<string> appended = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool handlesAnyFile;
    private readonly int? firstAtStartUp;

    public RunTimeFiles(SemanticModel model)
    {
        foreach (var command in model.Commands)
        {
            if (AppendPath.Of(command) is { } path)
            {
                appended.Add(path.Name);
            }
            else if (command.Is("FILE"))
            {
                handlesAnyFile = true;
                firstAtStartUp ??= command.RunsAtStartUp ? command.Order : null;
            }
            else
            {
                handlesAnyFile |= command.Method?.Name == "FEXISTS";
            }
        }
    }

    public bool MayMakeOrTest(FileReference file)
    {
        if (appended.Contains(file.Path.Name))
        {
            return true;
        }

        var alwaysRuns = file.Command is { RunsAtStartUp: true, IsConditional: false };
        return alwaysRuns ? firstAtStartUp < file.Command.Order : handlesAnyFile;
    }
}
