using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis;

/// <summary>One run over one project: analyzers register for what they want to see, and one shared walk calls them.</summary>
public sealed class AnalysisContext
{
    private readonly List<Finding> findings = [];
    private readonly Dictionary<string, Action<BoundCommand>> namedCommands = [];
    private Action<SourceDocument>? documents;
    private Action<BoundCommand>? commands;
    private Action<BoundSetting>? settings;
    private Action<Reference>? references;
    private Action<Symbol>? symbols;
    private Action<FileReference>? files;
    private Action? end;

    private AnalysisContext(Project project) => Project = project;

    public Project Project { get; }

    public SemanticModel Model => Project.Model;

    public void OnDocument(Action<SourceDocument> action) => documents += action;

    public void OnCommand(Action<BoundCommand> action) => commands += action;

    public void OnCommand(string name, Action<BoundCommand> action) => namedCommands[name] = namedCommands.GetValueOrDefault(name) + action;

    public void OnSetting(Action<BoundSetting> action) => settings += action;

    public void OnReference(Action<Reference> action) => references += action;

    public void OnSymbol(Action<Symbol> action) => symbols += action;

    public void OnFile(Action<FileReference> action) => files += action;

    public void OnEnd(Action action) => end += action;

    public void Report(Rule rule, SourceDocument document, TextSpan span, string message, DiagnosticSeverity? severity = null, ImmutableArray<Fix> fixes = default) =>
        findings.Add(new(rule, document, span, severity ?? rule.Severity, message, fixes.IsDefault ? [] : fixes));

    internal static List<Finding> Run(Project project, IEnumerable<Analyzer> analyzers, CancellationToken cancellation)
    {
        var context = new AnalysisContext(project);
        foreach (var analyzer in analyzers)
        {
            analyzer.Initialize(context);
        }

        context.Walk(cancellation);
        return context.findings;
    }

    private static void Visit<T>(IEnumerable<T> items, Action<T>? action, CancellationToken cancellation)
    {
        foreach (var item in action is null ? [] : items)
        {
            cancellation.ThrowIfCancellationRequested();
            action!(item);
        }
    }

    private void Walk(CancellationToken cancellation)
    {
        Visit(Project.Documents, documents, cancellation);
        Visit(Model.Commands, VisitCommand, cancellation);
        Visit(Model.Files, files, cancellation);
        Visit(Model.Symbols, symbols, cancellation);
        end?.Invoke();
    }

    private void VisitCommand(BoundCommand command)
    {
        commands?.Invoke(command);
        if (command.Definition is { } definition)
        {
            namedCommands.GetValueOrDefault(definition.Name)?.Invoke(command);
        }

        foreach (var setting in command.Settings)
        {
            settings?.Invoke(setting);
        }

        foreach (var reference in command.References)
        {
            references?.Invoke(reference);
        }
    }
}
