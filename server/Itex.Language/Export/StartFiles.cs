using Itex.Language.Catalogues;
using Itex.Language.Files;

namespace Itex.Language.Export;

/// <summary>A module starts from a file with a fixed name, whatever <c>itex.json</c> calls the main file.</summary>
public sealed class StartFiles
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly HashSet<string> copied;

    public StartFiles(CardContents contents)
    {
        var project = contents.Project;
        var moduleNames = project.Module.MainFiles;
        copied = contents.Files.Select(file => file.RelativeTo(project.CardFolder)).ToHashSet(AnyCase);
        if (!moduleNames.Contains(project.Main.Path.Name, AnyCase))
        {
            TakenName = moduleNames.FirstOrDefault(copied.Contains);
            SecondName = TakenName is null ? moduleNames[0] : null;
        }
    }

    /// <summary>The name under which the main file is also written. Null if it needs none, or that name is taken.</summary>
    public string? SecondName { get; }

    /// <summary>The module's name for a start file, where the main file needs it and another file of the project has it.</summary>
    public string? TakenName { get; }

    /// <summary>The start files of any module that are in a folder and are not this project's.</summary>
    public IReadOnlyList<string> OthersIn(FilePath folder)
    {
        var known = Catalogue.Modules.SelectMany(module => module.MainFiles).ToHashSet(AnyCase);
        return
        [
            .. from entry in new FileSnapshot(DiskFileStore.Instance).List(folder).Entries
               where !entry.IsFolder && known.Contains(entry.Name)
               where !copied.Contains(entry.Name) && !AnyCase.Equals(entry.Name, SecondName)
               select entry.Name,
        ];
    }
}
