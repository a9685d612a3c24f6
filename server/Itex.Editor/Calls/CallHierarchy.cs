using Itex.Editor.References;
using Itex.Editor.Structure;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Calls;

/// <param name="Other">The caller of an incoming call, the function of an outgoing one.</param>
/// <param name="Sites">In the caller's file.</param>
public sealed record Call(OutlineItem Other, IReadOnlyList<TextSpan> Sites);

/// <summary>
/// Who runs a function: another function, a key, an interrupt, a page or a file's top level, directly or through a pointer.
/// An item is named by the start of its name, and a file's top level by position 0, where no name can stand.
/// </summary>
public static class CallHierarchy
{
    private const EntityKinds Callers = EntityKinds.Function | EntityKinds.Key | EntityKinds.Interrupt | EntityKinds.Page;

    public static IReadOnlyList<OutlineItem> At(Caret caret) => NameSearch.NameAt(caret) switch
    {
        { Role: ReferenceRole.Declaration } name when IsCaller(name.Command) => [OutlineItem.Of(name.Command)!],
        { Symbol: { } symbol } =>
            [.. symbol.Declarations.Where(name => IsCaller(name.Command)).Select(name => OutlineItem.Of(name.Command)!)],
        _ => [],
    };

    public static IReadOnlyList<Call> Incoming(Caret caret)
    {
        if (NameSearch.NameAt(caret) is not { Symbol: { } symbol } name || !symbol.Is(EntityKinds.Function))
        {
            return [];
        }

        var sites = NameSearch.Run(caret, name).Projects.SelectMany(project => SitesCalling(project, name.Name));
        return
        [
            .. sites.Select(site => (Site: site, Caller: CallerOf(site)))
                .GroupBy(call => (call.Site.Document.Path, call.Caller?.Syntax.Span))
                .Select(calls => new Call(
                    ItemOf(calls.First().Caller, calls.First().Site.Document),
                    SpansOf(calls.Select(call => call.Site)))),
        ];
    }

    public static IReadOnlyList<Call> Outgoing(Caret caret)
    {
        var calls =
            from site in caret.Projects.SelectMany(project => project.Model.References)
            where site.Role == ReferenceRole.Call && site.Symbol is not null && site.Document.Path == caret.Document.Path
            where (CallerOf(site)?.Declaration!.Span.Start ?? 0) == caret.Position
            group site by site.Symbol into sites
            from function in FunctionsOf(sites.Key)
            select (Function: function, Sites: sites);
        return
        [
            .. calls.GroupBy(call => (call.Function.Document.Path, call.Function.Span))
                .Select(same => new Call(OutlineItem.Of(same.First().Function.Command)!, SpansOf(same.SelectMany(call => call.Sites)))),
        ];
    }

    private static IEnumerable<Reference> SitesCalling(Project project, string function) => project.Model.Symbols
        .Where(symbol => symbol.Name == function || symbol.Targets.Any(target => target.Name == function))
        .SelectMany(symbol => symbol.Uses)
        .Where(use => use.Role == ReferenceRole.Call);

    private static IEnumerable<Reference> FunctionsOf(Symbol called) => called.Targets.Select(target => target.Symbol).OfType<Symbol>()
        .Prepend(called)
        .Distinct()
        .SelectMany(symbol => symbol.Declarations)
        .Where(name => name.Command.Is("FUNC"));

    private static bool IsCaller(BoundCommand command) => command.Declaration is { } name && (name.Expected & Callers) != 0;

    private static BoundCommand? CallerOf(Reference site)
    {
        var command = site.Command;
        while (command?.Document == site.Document && !IsCaller(command))
        {
            command = command.Parent;
        }

        return command?.Document == site.Document ? command : null;
    }

    private static OutlineItem ItemOf(BoundCommand? caller, SourceDocument document) => caller is null
        ? new(document, document.Path.Name, EntityKinds.None, "top level", new(0, document.Text.Length), default)
        : OutlineItem.Of(caller)!;

    private static List<TextSpan> SpansOf(IEnumerable<Reference> sites) => [.. sites.Select(site => site.Span).Distinct().Order()];
}
