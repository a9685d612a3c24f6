using System.Collections.Concurrent;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Projects;

/// <summary>A main file and all that it includes, at one moment.</summary>
public sealed class Project
{
    private static readonly DocumentProblem LeadsOutside =
        new(DocumentProblemKind.Unreadable, "This file is a link that leads out of the project's folder, so it is not read.");

    private readonly ConcurrentDictionary<string, FileResolution> resolutions = new();
    private readonly IncludeGraph graph;
    private readonly ILookup<FilePath, SourceDocument> byRealPath;
    private readonly Lazy<SemanticModel> model;

    internal Project(FileSnapshot files, FilePath entry, bool isLoose, ProjectConfig config, ModuleDefinition? module)
    {
        Files = files;
        IsLoose = isLoose;
        Config = config;
        Module = module ?? Catalogue.Modules[0];
        IsModuleKnown = module is not null;
        CardFolder = entry.Parent!;
        Folder = config.Path?.Parent ?? CardFolder;
        var isInside = files.RealPathOf(entry).IsInside(files.RealPathOf(Folder));
        Main = isInside ? files.DocumentOf(entry) : new(entry, Text.ItexText.Of(""), default, LeadsOutside);
        graph = new(this);
        byRealPath = Documents.ToLookup(document => document.RealPath);
        model = new(() => new SemanticModel(this));
    }

    public FileSnapshot Files { get; }

    /// <summary>Where reading starts: the main file, or in a loose project a file that no other includes.</summary>
    public SourceDocument Main { get; }

    /// <summary>No main file includes it, so the names that it uses may be defined anywhere.</summary>
    public bool IsLoose { get; }

    public ProjectConfig Config { get; }

    /// <summary>What the <c>itex-module.json</c> in <see cref="Folder"/> says.</summary>
    public ModuleAnswers Answers => field ??= ReadAnswers();

    /// <summary>That of <c>itex.json</c>, else that of the user's module. Null if neither gives one that can be compared.</summary>
    public Firmware? Firmware => Config.SetsFirmware ? Config.Firmware : Answers.Firmware;

    public ModuleDefinition Module { get; }

    /// <summary>False where <see cref="Module"/> is only the default.</summary>
    public bool IsModuleKnown { get; }

    /// <summary>Nothing outside it is read: the folder of <c>itex.json</c>, else that of the main file.</summary>
    public FilePath Folder { get; }

    /// <summary>What <c>SDHC/</c> and <c>NAND/</c> mean: the main file's folder.</summary>
    public FilePath CardFolder { get; }

    /// <summary>The source files in the order that they are first read, starting with <see cref="Main"/>.</summary>
    public IReadOnlyList<SourceDocument> Documents => graph.Documents;

    /// <summary>Each quoted path of each INC, in reading order.</summary>
    public IReadOnlyList<Include> Includes => graph.Includes;

    public SemanticModel Model => model.Value;

    public bool Contains(FilePath file) => DocumentOf(file) is not null;

    /// <summary>Where a link leads to the file, the document has the path by which the project includes it.</summary>
    public SourceDocument? DocumentOf(FilePath file) =>
        graph.DocumentOf(file)
        ?? DocumentsAt(Files.RealPathOf(file)).FirstOrDefault(document => SourceDocument.SameFile.Equals(document, Files.DocumentOf(file)));

    public Include? IncludeOf(StringSyntax path) => graph.IncludeOf(path);

    public FileResolution Resolve(CardPath path) => path.Drive == Drive.External ? new(FileStatus.Missing) : Resolve(path.Name);

    /// <summary>Finds a file by its name on the card, without the drive.</summary>
    public FileResolution Resolve(string name) => resolutions.GetOrAdd(name, _ => CardFiles.Resolve(Files, Folder, CardFolder, name));

    public override string ToString() => Main.Path.Value;

    internal IEnumerable<SourceDocument> DocumentsAt(FilePath realPath) => byRealPath[realPath];

    private ModuleAnswers ReadAnswers() => CardFiles.Resolve(Files, Folder, Folder, ModuleAnswers.FileName).Path is { } file
        ? ModuleAnswers.Read(Files.DocumentOf(file))
        : ModuleAnswers.None;
}
