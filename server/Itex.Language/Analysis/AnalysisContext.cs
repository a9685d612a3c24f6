using System.Drawing;
using Itex.Language.Analysis.Names;
using Itex.Language.Analysis.Notation;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis;

/// <summary>One run over one project: analyzers register for what they want to see, and one shared walk calls them.</summary>
public sealed class AnalysisContext
{
    private readonly List<Finding> findings = [];
    private readonly Dictionary<string, List<Action<BoundCommand>>> namedCommands = [];
    private readonly List<Action<SourceDocument>> documents = [];
    private readonly List<Action<BoundCommand>> commands = [];
    private readonly List<Action<ParameterUse>> parameters = [];
    private readonly List<Action<Reference>> references = [];
    private readonly List<Action<Symbol>> symbols = [];
    private readonly List<Action<FileReference>> files = [];
    private readonly List<Action<Project>> ends = [];

    private AnalysisContext(Project project) => Project = project;

    public Project Project { get; }

    public SemanticModel Model => Project.Model;

    /// <summary>Part of the program is not at hand, so any name may be defined or used there.</summary>
    internal bool IsPartial => Project.IsLoose || Model.Unknowns.IsIncomplete;

    /// <summary>The text shows every command that can run.</summary>
    internal bool SeesEverything => !IsPartial && !Model.Unknowns.RunsUnseenCommands;

    internal RunTimeNames RunTimeNames => field ??= new(Model);

    internal StartUpWalk StartUp => field ??= new(Model);

    /// <summary>Names that a misspelt word was taken for. Complete once the commands are walked.</summary>
    internal HashSet<string> MeantNames { get; } = [];

    /// <summary>The sizes worked out so far, by the path in the source. Many components show one library image.</summary>
    internal Dictionary<StringSyntax, Size?> ImageSizes { get; } = [];

    /// <summary>The last command whose arguments were found out of place. Its names are visited next, and would only repeat that.</summary>
    internal BoundCommand? Disordered { get; set; }

    public static List<Finding> Run(Project project, IEnumerable<Analyzer> analyzers, CancellationToken cancellation)
    {
        var context = new AnalysisContext(project);
        foreach (var analyzer in analyzers)
        {
            context.Call([analyzer.Initialize], context);
        }

        context.Walk(cancellation);
        return context.findings;
    }

    public void OnDocument(Action<SourceDocument> action) => documents.Add(action);

    public void OnCommand(Action<BoundCommand> action) => commands.Add(action);

    public void OnCommand(string name, Action<BoundCommand> action)
    {
        namedCommands.TryAdd(name, []);
        namedCommands[name].Add(action);
    }

    public void OnReference(Action<Reference> action) => references.Add(action);

    public void OnSymbol(Action<Symbol> action) => symbols.Add(action);

    public void OnFile(Action<FileReference> action) => files.Add(action);

    public void OnEnd(Action action) => ends.Add(_ => action());

    public void Report(
        Rule rule,
        SourceDocument document,
        TextSpan span,
        string message,
        DiagnosticSeverity? severity = null,
        ImmutableArray<Fix> fixes = default) =>
        findings.Add(new(rule, document, span, severity ?? rule.Severity, message, fixes.IsDefault ? [] : fixes));

    internal void OnParameter(Action<ParameterUse> action) => parameters.Add(action);

    /// <summary>Whether something that the text does not show may use, move or hide this entity.</summary>
    internal bool MayBeUsedUnseen(string name) =>
        !SeesEverything || Model.Unknowns.TakesNamesFromText || MeantNames.Contains(name)
        || Model.Unknowns.IsInUncheckedText(name) || Model.Unknowns.MayBeBuiltAtRunTime(name);

    private void Walk(CancellationToken cancellation)
    {
        Visit(Project.Documents, document => Call(documents, document), cancellation);
        Visit(Model.Commands, VisitCommand, cancellation);
        Visit(Model.Files, VisitFile, cancellation);
        Visit(Model.Symbols, VisitSymbol, cancellation);
        Call(ends, Project);
    }

    private static void Visit<T>(IEnumerable<T> items, Action<T> action, CancellationToken cancellation)
    {
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            action(item);
        }
    }

    private void VisitCommand(BoundCommand command)
    {
        ReadAhead.After(command);
        Call(commands, command);
        if (command.Definition is { } definition && namedCommands.TryGetValue(definition.Name, out var named))
        {
            Call(named, command);
        }

        foreach (var setting in command.Settings)
        {
            if (ParameterUse.Of(setting) is { } use)
            {
                Call(parameters, use);
            }
        }

        foreach (var reference in command.References)
        {
            Call(references, reference);
            if (reference.HasMembers && ParameterUse.Of(reference, Model) is { } use)
            {
                Call(parameters, use);
            }
        }
    }

    private void VisitSymbol(Symbol symbol)
    {
        ReadAhead.After(symbol);
        Call(symbols, symbol);
    }

    private void VisitFile(FileReference file)
    {
        Call(files, file);
        foreach (var option in file.Path.Options)
        {
            if (ParameterUse.Of(file, option) is { } use)
            {
                Call(parameters, use);
            }
        }
    }

    /// <summary>A check that throws is reported and dropped, and the others go on.</summary>
    private void Call<T>(List<Action<T>> actions, T item)
    {
        for (var i = 0; i < actions.Count; i++)
        {
            try
            {
                actions[i](item);
            }
            catch (Exception e) when (e is not (OperationCanceledException or OutOfMemoryException))
            {
                actions.RemoveAt(i--);
                Report(
                    DocumentAnalyzer.CheckFailed,
                    Project.Main,
                    default,
                    $"A check failed, so some mistakes may go unreported. This is a fault in itex: {e.GetType().Name}: {e.Message}");
            }
        }
    }
}
