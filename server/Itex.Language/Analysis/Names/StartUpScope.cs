using Itex.Language.Semantics;

namespace Itex.Language.Analysis.Names;

/// <summary>The main file, a function, a loop or a branch, as start-up passes through it.</summary>
internal sealed class StartUpScope
{
    private StartUpScope(StartUpScope? outer, BoundCommand? owner)
    {
        Outer = outer;
        Owner = owner;
    }

    /// <summary>Start-up runs the next command in it, whatever the variables hold.</summary>
    public bool IsCertain { get; private set; }

    /// <summary>It is in no function or loop, so what it lacks now it will never have.</summary>
    public bool RunsOnce { get; private init; }

    /// <summary>The call, outside any function, that led here. Null if none did.</summary>
    public Reference? FirstCall { get; private init; }

    private StartUpScope? Outer { get; }

    private BoundCommand? Owner { get; }

    public static StartUpScope MainFile() => new(null, null) { IsCertain = true, RunsOnce = true };

    public StartUpScope Branch() => new(this, null) { IsCertain = false, RunsOnce = RunsOnce, FirstCall = FirstCall };

    public StartUpScope Loop(BoundCommand loop, bool isCertain) =>
        new(this, loop) { IsCertain = IsCertain && isCertain, FirstCall = FirstCall };

    public StartUpScope Function(BoundCommand function, Reference call, bool isCertain) =>
        new(null, function) { IsCertain = IsCertain && isCertain, FirstCall = FirstCall ?? call };

    /// <summary>After an EXIT, the rest of what it may leave is no longer certain to run.</summary>
    public void MayLeave(BoundCommand exit)
    {
        var leavesInnermost = exit.Syntax.Arguments.IsEmpty;
        var named = exit.References.FirstOrDefault()?.Symbol;
        for (var scope = this; scope is { RunsOnce: false }; scope = scope.Outer)
        {
            scope.IsCertain = false;
            if (scope.Owner is { } owner && (leavesInnermost || owner.Declaration?.Symbol == named))
            {
                return;
            }
        }
    }
}
