using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Names;

/// <summary>A name that start-up uses while it does not exist.</summary>
/// <param name="FirstCall">The call, outside any function, that leads to the use.</param>
/// <param name="IsCertain">No value decides whether the use runs.</param>
/// <param name="Removal">The DEL or RESET that removed it; null if it has not been defined yet.</param>
internal sealed record EarlyUse(Reference Use, Reference? FirstCall, bool IsCertain, BoundCommand? Removal);

/// <summary>
/// Follows start-up through its calls without running it, to find what exists when. What may have been defined counts as defined.
/// A function is read at most twice, at its first possible call and its first certain one, so the time is linear.
/// </summary>
internal sealed class StartUpWalk
{
    private readonly SemanticModel model;

    // A stack of its own, since a chain of calls can be as long as the program.
    private readonly Stack<Step> pending = new();
    private readonly List<Step> inner = [];

    // Both by the order of the symbol.
    private readonly bool[] isDefined;
    private readonly bool[] isAlwaysDefined;

    private readonly HashSet<Symbol> libraryItems = [];
    private readonly Dictionary<Symbol, BoundCommand> removals = [];
    private readonly HashSet<Symbol> reported = [];
    private readonly HashSet<Symbol> aimedPointers = [];
    private readonly HashSet<(Symbol Function, bool IsCertain)> entered = [];
    private readonly Dictionary<Symbol, bool> isDefinedInPlace = [];
    private readonly HashSet<Symbol> leftFromOutside;
    private bool hasWaited;

    public StartUpWalk(SemanticModel model)
    {
        this.model = model;
        isDefined = new bool[model.Symbols.Count];
        isAlwaysDefined = new bool[model.Symbols.Count];
        leftFromOutside = [.. model.Commands.Where(command => command.Is("EXIT")).Select(LeftFromOutsideBy).OfType<Symbol>()];
        AddCommands(0, model.Commands.Count, StartUpScope.MainFile());
        PushInner();
        while (pending.TryPop(out var step))
        {
            if (step.Call is { } call)
            {
                VisitCall(call, step.Scope);
            }
            else
            {
                VisitCommand(step.Command, step.Scope);
            }

            PushInner();
        }
    }

    /// <summary>The first for each name, in the order that start-up meets them.</summary>
    public List<EarlyUse> EarlyUses { get; } = [];

    /// <summary>Start-up runs a text or a pointer's unknown target, which may call any function.</summary>
    public bool MayCallAnyFunction { get; private set; }

    /// <summary>Start-up runs one of its definitions, whatever the variables hold.</summary>
    public bool AlwaysDefines(Symbol symbol) => isAlwaysDefined[symbol.Order];

    public bool UsesEarly(Symbol symbol) => reported.Contains(symbol);

    /// <summary>The nearest function, handler or page's loop that holds a command; null if start-up reaches it in reading order.</summary>
    public static BoundCommand? HolderOf(BoundCommand command)
    {
        for (var outer = command.Parent; outer is not null && !command.RunsAtStartUp; outer = outer.Parent)
        {
            if (outer.RunsAtStartUp || outer.Definition?.Name is "FUNC" or "KEY" or "INT")
            {
                return outer;
            }
        }

        return null;
    }

    private static bool IsCall(Reference reference) =>
        reference.Role == ReferenceRole.Call && (reference.Command.Is("RUN") || reference.Command.Is("IF"));

    /// <summary>The name must exist when its command runs. A handler, a pointer's target and what EXIT leaves need not.</summary>
    private static bool IsNeededNow(Reference reference) =>
        reference.Role is ReferenceRole.Read or ReferenceRole.Write or ReferenceRole.Aim or ReferenceRole.Index
        && !(reference.Command.Is("EXIT") && reference.Symbol!.Is(EntityKinds.Loop));

    private static bool AlwaysHasPass(BoundCommand loop) =>
        loop.Syntax.Arguments is [_, NumberSyntax { Value: >= 1 }] || loop.References is [_, { BuiltIn.Name: "FOREVER" }];

    private static bool IsPageLoop(BoundCommand loop)
    {
        var holder = loop.Parent;
        while (holder?.Definition?.Name is "IF" or "RUN" or "INC")
        {
            holder = holder.Parent;
        }

        return holder?.Is("PAGE") == true;
    }

    /// <summary>The function or loop that an EXIT names without standing in it.</summary>
    private static Symbol? LeftFromOutsideBy(BoundCommand exit)
    {
        var named = exit.References.FirstOrDefault()?.Symbol;
        var holder = exit.Parent;
        while (holder is not null && holder.Declaration?.Symbol != named)
        {
            holder = holder.Parent;
        }

        return holder is null ? named : null;
    }

    private bool IsLeftFromOutside(BoundCommand owner) => owner.Declaration?.Symbol is { } symbol && leftFromOutside.Contains(symbol);

    private void VisitCommand(BoundCommand command, StartUpScope scope)
    {
        ReadAhead.After(command);
        foreach (var reference in command.References)
        {
            if (reference.Symbol is not null && IsNeededNow(reference))
            {
                VisitUse(reference, scope);
            }
        }

        if (command.Declaration?.Symbol is { } symbol)
        {
            Define(symbol, scope);
        }

        switch (command.Definition?.Name)
        {
            case "INC" or "PAGE":
                AddCommands(command.Order + 1, command.EndOrder, scope);
                break;
            case "RUN":
                AddBlocksAndCalls(command, scope);
                break;
            case "IF":
                AddBlocksAndCalls(command, scope.Branch());
                break;
            case "LOOP" when !IsPageLoop(command):
                var isCertain = AlwaysHasPass(command) && !IsLeftFromOutside(command);
                AddCommands(command.Order + 1, command.EndOrder, scope.Loop(command, isCertain));
                break;
            case "EXIT":
                scope.MayLeave(command);
                break;
            case "WAIT":
                hasWaited = true;
                break;
            case "RESET" when scope.IsCertain && command.References is [{ BuiltIn.Name: "LIBRARY" }]:
                foreach (var item in libraryItems)
                {
                    Remove(item, command);
                }

                libraryItems.Clear();
                break;
        }
    }

    private void VisitUse(Reference use, StartUpScope scope)
    {
        var symbol = use.Symbol!;

        // The name of a pointer that does not exist yet stands for itself, so this VAR defines it.
        if (use is { Slot.Shape: ArgumentShape.NewName, HasMembers: false } && use.Command.Is("VAR"))
        {
            Define(symbol, scope);
            return;
        }

        Require(use, scope);
        if (use.Command.Is("DEL") && scope.IsCertain && !symbol.IsPointer)
        {
            Remove(symbol, use.Command);
        }
    }

    private void VisitCall(Reference call, StartUpScope scope)
    {
        if (call.Symbol is not { } callee)
        {
            return;
        }

        Require(call, scope);
        if (!callee.IsPointer)
        {
            MayCallAnyFunction |= callee.Is(EntityKinds.Variable);
            Enter(callee, call, scope);
        }
        else if (aimedPointers.Add(callee))
        {
            MayCallAnyFunction |= callee.HasUnknownTargets;
            foreach (var target in callee.Targets.Select(target => target.Symbol).OfType<Symbol>())
            {
                MayCallAnyFunction |= target.Is(EntityKinds.Variable);
                Enter(target, call, scope.Branch());
            }
        }
    }

    private void Enter(Symbol function, Reference call, StartUpScope scope)
    {
        var isCertain = scope.IsCertain && function.Declarations.Count == 1 && isDefined[function.Order];
        if (entered.Contains((function, true)) || !entered.Add((function, isCertain)))
        {
            return;
        }

        foreach (var body in function.Declarations.Select(declaration => declaration.Command).Where(command => command.Is("FUNC")))
        {
            AddCommands(body.Order + 1, body.EndOrder, scope.Function(body, call, isCertain && !IsLeftFromOutside(body)));
        }
    }

    private void Require(Reference use, StartUpScope scope)
    {
        var symbol = use.Symbol!;
        if (isDefined[symbol.Order] || !(scope.IsCertain || scope.RunsOnce) || use.IsUncertain)
        {
            return;
        }

        // While start-up waits, keys and interrupts run.
        var mayBeDefinedUnseen = (hasWaited || MayCallAnyFunction) && !IsDefinedInPlace(symbol);
        if (!mayBeDefinedUnseen && reported.Add(symbol))
        {
            EarlyUses.Add(new(use, scope.FirstCall, scope.IsCertain, removals.GetValueOrDefault(symbol)));
        }
    }

    private void Define(Symbol symbol, StartUpScope scope)
    {
        isDefined[symbol.Order] = true;
        isAlwaysDefined[symbol.Order] |= scope.IsCertain;
        if (symbol.Is(EntityKinds.Library))
        {
            libraryItems.Add(symbol);
        }
    }

    // A function that defines the name may be called again, and is not read again.
    private void Remove(Symbol symbol, BoundCommand removal)
    {
        if (IsDefinedInPlace(symbol) && isDefined[symbol.Order])
        {
            isDefined[symbol.Order] = false;
            removals[symbol] = removal;
        }
    }

    /// <summary>None of its definitions is in a function, a handler or a page's loop.</summary>
    private bool IsDefinedInPlace(Symbol symbol)
    {
        if (!isDefinedInPlace.TryGetValue(symbol, out var isInPlace))
        {
            isInPlace = symbol.Declarations.All(declaration => declaration.Command.RunsAtStartUp);
            isDefinedInPlace[symbol] = isInPlace;
        }

        return isInPlace;
    }

    private void AddCommands(int first, int end, StartUpScope scope)
    {
        for (var order = first; order < end; order = model.Commands[order].EndOrder)
        {
            inner.Add(new(model.Commands[order], null, scope));
        }
    }

    private void AddBlocksAndCalls(BoundCommand command, StartUpScope scope)
    {
        AddCommands(command.Order + 1, command.EndOrder, scope);
        inner.AddRange(command.References.Where(IsCall).Select(call => new Step(command, call, scope)));
        inner.Sort((first, second) => first.Position.CompareTo(second.Position));
    }

    private void PushInner()
    {
        for (var i = inner.Count - 1; i >= 0; i--)
        {
            pending.Push(inner[i]);
        }

        inner.Clear();
    }

    /// <param name="Call">Set where the step is one of the command's calls, and not the command itself.</param>
    private readonly record struct Step(BoundCommand Command, Reference? Call, StartUpScope Scope)
    {
        public int Position => Call?.Span.Start ?? Command.Syntax.Span.Start;
    }
}
