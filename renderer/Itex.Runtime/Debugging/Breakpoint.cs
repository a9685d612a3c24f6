using Itex.Language.Syntax;

namespace Itex.Runtime.Debugging;

/// <summary>Stops before some commands, or after a write to a variable. Its hits are counted for as long as this object is set.</summary>
public sealed class Breakpoint(int id, BreakpointRule rule)
{
    public int Id { get; } = id;

    public BreakpointRule Rule { get; } = rule;

    public ImmutableArray<CommandSyntax> Commands { get; init; } = [];

    public VariablePart? Variable { get; init; }

    /// <summary>The position of the first instruction that can count as a hit; null until the breakpoint is set.</summary>
    internal long? CountsFrom { get; set; }
}

/// <summary>The breakpoints of a session, ready to be looked up at each command.</summary>
internal sealed class BreakpointSet
{
    private Dictionary<CommandSyntax, Breakpoint[]> byCommand = [];

    public IReadOnlyList<Breakpoint> All { get; private set; } = [];

    public Breakpoint[] OnWrites { get; private set; } = [];

    public Breakpoint[] At(CommandSyntax command) => byCommand.Count > 0 && byCommand.TryGetValue(command, out var found) ? found : [];

    public void Replace(IEnumerable<Breakpoint> breakpoints)
    {
        All = [.. breakpoints];
        OnWrites = [.. All.Where(breakpoint => breakpoint.Variable is not null)];
        var groups =
            from breakpoint in All
            from command in breakpoint.Commands
            group breakpoint by command;
        byCommand = groups.ToDictionary(group => group.Key, group => group.ToArray());
    }
}
