using System.Reflection;
using ArchUnitNET.Loader;

namespace Itex.Cli.Tests;

/// <summary>Holds the order of the projects, and of the folders in each, against what the compiled code really uses.</summary>
public sealed class LayerTests
{
    /// <summary>A folder may use only those before it. The files at a project's root may use, and be used by, any.</summary>
    private static readonly Dictionary<string, string> FolderOrder = new()
    {
        ["Itex.Language"] =
            "Text Catalogues Images Syntax Files Configuration Projects Semantics Positioning Analysis Suppression Formatting Fixing "
            + "Export",
        ["Itex.Editor"] =
            "References Places Describing Structure Renaming Layout Actions Design Calls Colours Completion Definitions Highlighting Hints "
            + "Hovers Lenses Scenarios Signatures",
        ["Itex.Runtime"] =
            "Data Scenes Time Execution Entities Display Hardware Ports Operands Calc Modules Commands Coverage Probing Links Scenarios "
            + "Timelines Exploring Debugging",
        ["Itex.Rendering"] = "Text Images Png Painting Scenarios",
        ["Itex.Preview"] = "Messages Running Tracing Recording Design Presenting Debugging",
        ["Itex.LanguageServer"] = "Protocol Workspaces Diagnostics Preview Debugging Handlers",
        ["Itex.Cli"] = "Hosting Output Lint Run Probe Test Explore Commands",
    };

    /// <summary>Uses against that order. <c>docs/architecture.md</c> gives the reason for each.</summary>
    private static readonly (string From, string To)[] Exceptions =
    [
        ("Itex.Language.Projects", "Itex.Language.Semantics"),
        ("Itex.Language.Configuration", "Itex.Language.Semantics"),
        ("Itex.Language.Configuration", "Itex.Language.Analysis"),
        ("Itex.Language.Analysis", "Itex.Language.Suppression"),
    ];

    private static readonly Lazy<List<Use>> Uses = new(ReadUses);

    [TestCase("Itex.Language", "")]
    [TestCase("Itex.Editor", "Itex.Language")]
    [TestCase("Itex.Runtime", "Itex.Language")]
    [TestCase("Itex.Rendering", "Itex.Language Itex.Runtime SkiaSharp")]
    [TestCase("Itex.Preview", "Itex.Language Itex.Editor Itex.Runtime Itex.Rendering")]
    public void A_project_uses_only_the_projects_below_it(string project, string allowed)
    {
        string[] watched = ["Itex.", "SkiaSharp", "OmniSharp", "Newtonsoft"];
        var used = AssemblyOf(project).GetReferencedAssemblies().Select(name => name.Name!);
        Assert.That(used.Where(name => watched.Any(name.StartsWith)), Is.EquivalentTo(Words(allowed)));
    }

    [Test]
    public void Every_folder_has_its_place_in_the_order()
    {
        var listed = FolderOrder.SelectMany(project => Words(project.Value).Select(folder => $"{project.Key}.{folder}"));
        var found = FolderOrder.Keys.SelectMany(project => AssemblyOf(project).GetTypes())
            .Select(type => FolderOf(type.Namespace ?? "", depth: 1)).OfType<string>().Distinct();
        Assert.That(found, Is.EquivalentTo(listed));
    }

    [Test]
    public void A_folder_uses_only_the_folders_before_it()
    {
        var backwards = UsesBetweenSiblings(depth: 1).Where(use => PlaceOf(use.From) < PlaceOf(use.To)).ToList();
        Assert.That(backwards.Where(use => !Exceptions.Contains((use.From, use.To))), Is.Empty);
        Assert.That(backwards.Select(use => (use.From, use.To)), Is.EquivalentTo(Exceptions), "An exception is no longer needed.");
    }

    [Test]
    public void No_two_subfolders_use_each_other()
    {
        var uses = UsesBetweenSiblings(depth: 2);
        Assert.That(uses, Is.Not.Empty);
        Assert.That(uses.Where(use => uses.Exists(other => other.From == use.To && other.To == use.From)), Is.Empty);
    }

    [Test]
    public void The_exceptions_are_few_and_the_architecture_names_each()
    {
        var architecture = File.ReadAllText(Repository.PathOf("docs/architecture.md"));
        Assert.That(Exceptions, Has.Length.AtMost(4));
        foreach (var (from, to) in Exceptions)
        {
            Assert.That(architecture, Does.Contain($"`{LastPart(from)}` uses `{LastPart(to)}`"));
        }
    }

    private static List<Use> ReadUses()
    {
        var architecture = new ArchLoader().LoadAssemblies([.. FolderOrder.Keys.Select(AssemblyOf)]).Build();
        return
        [
            .. from type in architecture.Types
               from target in type.Dependencies.Select(dependency => dependency.Target).Distinct()
               where target.Namespace is not null
               select new Use(type.Namespace.FullName, target.Namespace.FullName, $"{type.Name} uses {target.Name}"),
        ];
    }

    private static List<Use> UsesBetweenSiblings(int depth)
    {
        var betweenFolders =
            from use in Uses.Value
            let user = FolderOf(use.From, depth)
            let used = FolderOf(use.To, depth)
            where user is not null && used is not null && user != used && ParentOf(user) == ParentOf(used)
            select new Use(user, used, use.Example);
        return [.. betweenFolders.DistinctBy(use => (use.From, use.To))];
    }

    /// <summary>The namespace of the folder so many levels below its project. Null if there is none that deep.</summary>
    private static string? FolderOf(string space, int depth)
    {
        var parts = space.Split('.');
        var length = depth + 2;
        return parts[0] == "Itex" && parts.Length >= length ? string.Join('.', parts[..length]) : null;
    }

    private static int PlaceOf(string folder) => Array.IndexOf(Words(FolderOrder[ParentOf(folder)]), LastPart(folder));

    private static string ParentOf(string folder) => folder[..folder.LastIndexOf('.')];

    private static string LastPart(string folder) => folder.Split('.')[^1];

    private static string[] Words(string list) => list.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Assembly AssemblyOf(string project) => Assembly.Load(project == "Itex.Cli" ? "itex" : project);

    private sealed record Use(string From, string To, string Example);
}
