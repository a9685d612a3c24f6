using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Names;

/// <summary>Finds a DEL in a loop whose second pass deletes what the first has removed already.</summary>
internal static class RepeatedDeleteCheck
{
    public static void Register(AnalysisContext context, Rule rule) => context.OnCommand("LOOP", loop =>
    {
        if (!Repeats(loop) || DeletesOf(loop, context.Model) is not { } deletes)
        {
            return;
        }

        foreach (var name in deletes.SelectMany(command => command.References).Where(name => StaysDeleted(context, name)))
        {
            var message = $"The first pass of this loop deletes {Wording.Quote(name.Name)}, so the second pass will not find it. "
                + "Move the DEL out of the loop.";
            context.Report(rule, name.Document, name.Span, message, DiagnosticSeverity.Warning);
        }
    });

    private static bool Repeats(BoundCommand loop) =>
        loop.Syntax.Arguments is [_, NumberSyntax { Value: >= 2 }] || loop.References is [_, { BuiltIn.Name: "FOREVER" }];

    /// <summary>Null if the body has a command that may define a name again, or end the loop early.</summary>
    private static List<BoundCommand>? DeletesOf(BoundCommand loop, SemanticModel model)
    {
        var deletes = new List<BoundCommand>();
        for (var order = loop.Order + 1; order < loop.EndOrder; order++)
        {
            var command = model.Commands[order];
            if (command.Definition?.Name is not ("DEL" or "LOAD" or "CALC" or "POSN"))
            {
                return null;
            }

            if (command.Is("DEL"))
            {
                deletes.Add(command);
            }
        }

        return deletes;
    }

    private static bool StaysDeleted(AnalysisContext context, Reference name) =>
        name is { HasMembers: false, Symbol: { IsPointer: false, Declarations: [{ Command.RunsAtStartUp: true }] } symbol }
        && !IsInside(name.Command, symbol.Declaration.Command)
        && !context.RunTimeNames.MayBeDefined(symbol.Name);

    /// <summary>A loop that deletes itself or its page has no second pass.</summary>
    private static bool IsInside(BoundCommand command, BoundCommand holder) =>
        command.Order > holder.Order && command.Order < holder.EndOrder;
}
