using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics.Binding;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>What a project's text means: its commands in reading order, its names, and where each is used.</summary>
public sealed class SemanticModel
{
    private readonly Lazy<Dictionary<CommandSyntax, BoundCommand>> bySyntax;
    private readonly Lazy<NearMissIndex> nearMisses;
    private readonly SymbolTable table;

    internal SemanticModel(Project project)
    {
        Project = project;
        var commands = CommandCollector.Collect(project, Unknowns);
        Commands = commands;
        table = new(Unknowns);
        table.DeclareAll(commands);
        var binder = new ReferenceBinder(project, table, Unknowns);
        binder.BindAll(commands);
        Files = binder.Files;
        ProbedNames = binder.ProbedNames;
        Unknowns.FindSources(commands);
        bySyntax = new(() => Commands.ToDictionary(command => command.Syntax));
        nearMisses = new(() => new(table.Symbols.ConvertAll(symbol => symbol.Name)));
    }

    public Project Project { get; }

    /// <summary>Every command, nested ones too, in reading order across INC. The members of a STRUCT are left out.</summary>
    public IReadOnlyList<BoundCommand> Commands { get; }

    /// <summary>In reading order.</summary>
    public IReadOnlyList<Symbol> Symbols => table.Symbols;

    /// <summary>Every name, definitions too, command by command.</summary>
    public IEnumerable<Reference> References => Commands.SelectMany(command => command.References);

    public IReadOnlyList<FileReference> Files { get; }

    /// <summary>What the text does not tell. A check must stay quiet where this could explain what it sees.</summary>
    public Unknowns Unknowns { get; } = new();

    /// <summary>The user's names, for "did you mean".</summary>
    public NearMissIndex NearMisses => nearMisses.Value;

    /// <summary>The names of which the program asks whether they exist.</summary>
    internal IReadOnlySet<string> ProbedNames { get; }

    public Symbol? Find(string name) => table.Find(name);

    /// <summary>What a user's name is, as <see cref="FormMatcher"/> wants it.</summary>
    public EntityKinds KindsOf(string name) => table.KindsOf(name);

    public BoundCommand? CommandOf(CommandSyntax syntax) => bySyntax.Value.GetValueOrDefault(syntax);

    /// <summary>The innermost command that holds a position or ends at it.</summary>
    public BoundCommand? CommandAt(SourceDocument document, int position) =>
        document.Syntax.Root.NodeAt(position).FirstAncestorOrSelf<CommandSyntax>() is { } syntax ? CommandOf(syntax) : null;

    /// <summary>The name that a cursor is in or beside.</summary>
    public Reference? ReferenceAt(SourceDocument document, int position) => CommandAt(document, position)?.ReferenceAt(position);

    /// <summary>The style that a reference names, a built-in one too.</summary>
    public ResolvedStyle? StyleOf(Reference? reference) => table.Styles.Of(reference?.Symbol, reference?.BuiltIn);

    /// <summary>The parameters that may follow a dot after this name: those of its style type or setup.</summary>
    public ParameterTable? MembersOf(Reference reference) =>
        StyleOf(reference)?.Type is { } type && reference.BuiltIn is null ? type
        : reference.BuiltIn is { } builtIn ? Catalogue.Setups.Find(builtIn.Setup ?? builtIn.Name)
        : null;
}
