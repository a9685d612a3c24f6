using System.Text.RegularExpressions;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime;

namespace Itex.Fuzz.Tests.Agreement;

/// <summary>Tells the stops that lint must foresee from those that only running the program can show.</summary>
internal static partial class StopReasons
{
    private const string Limit = "it is a limit of the simulator";
    private const string Value = "a value is at fault";
    private const string Path = "a value decides what runs";
    private const string Unseen = "lint cannot see all definitions";

    /// <summary>Why lint need not foresee a stop; null if it must.</summary>
    public static string? Exemption(RunTimeError stop, SemanticModel model)
    {
        if (stop.IsLimit)
        {
            return Limit;
        }

        var isInText = stop.CallStack.Any(frame => frame.Location is null);
        if (isInText)
        {
            return Value;
        }

        var commands = stop.CallStack.Select(frame => model.CommandAt(frame.Location!.Document, frame.Location.Span.Start))
            .OfType<BoundCommand>().ToList();
        var blamedName = BlamedName().Match(stop.Message).Groups["name"].Value;
        if (commands is [var stopped, ..] && UsesValue(stopped, stop.Location!) && !stopped.References.Any(name => name.Name == blamedName))
        {
            return Value;
        }

        var isCalledByValue = commands.Skip(1).Any(ChoosesByValue) || commands is [{ IsConditional: true, RunsAtStartUp: false }, ..];
        var definitions = model.Find(blamedName)?.Declarations.Select(definition => definition.Command).ToList() ?? [];
        if (isCalledByValue || definitions.Exists(definition => definition.IsConditional))
        {
            return Path;
        }

        var mayBeInUnseenFile = blamedName != "" && definitions.Count == 0 && model.Unknowns.IncludesUnseenFile;
        var isInUncheckedText = commands.Take(1).Concat(definitions).SelectMany(command => command.References)
            .Any(name => (name.Name == blamedName || name.Kinds == EntityKinds.None) && model.Unknowns.IsInUncheckedText(name.Name));
        return mayBeInUnseenFile || isInUncheckedText ? Unseen : null;
    }

    /// <summary>It reads a variable, follows a pointer or works a value out. Lint does no arithmetic and joins no texts.</summary>
    private static bool UsesValue(BoundCommand command, ProgramLocation place)
    {
        var joins = command.Is("LOAD") && command.Syntax.Arguments is [_, _, _, ..] or [_, FormattedSyntax];
        return joins || command.Is("CALC") || command.References.Any(name => place.Span.Contains(name.Span) && HoldsValue(name));
    }

    private static bool HoldsValue(Reference name) => name.Role switch
    {
        ReferenceRole.Declaration or ReferenceRole.PointerTarget => false,
        ReferenceRole.Write => name.Symbol?.IsPointer == true || (name.Kinds & ~name.Expected).HasFlag(EntityKinds.Variable),
        _ => name.HasMembers || (name.Kinds & EntityKinds.Value) != 0,
    };

    private static bool ChoosesByValue(BoundCommand caller) =>
        caller.Is("IF") || ((caller.Is("RUN") || caller.Is("LOOP") || caller.Is("INC")) && caller.References.Any(HoldsValue));

    // A text variable stands for the name that it holds, so "'x' is a variable, but…" blames its value.
    [GeneratedRegex(@"^'(?<name>\w+)' (does not exist|is (?!a variable)|has )")]
    private static partial Regex BlamedName();
}
