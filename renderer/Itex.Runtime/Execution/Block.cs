using Itex.Language.Semantics;

namespace Itex.Runtime.Execution;

/// <summary>One step of a block.</summary>
/// <param name="location">Null in text from a variable or a port.</param>
internal abstract class Instruction(ProgramLocation? location)
{
    public ProgramLocation? Location { get; } = location;

    /// <summary>The command of the project that it runs. Null for part of a command, and in text from a variable or a port.</summary>
    public virtual BoundCommand? Command => null;

    public static Instruction Of(ProgramLocation? location, Action action) => new Simple(location, action);

    public abstract void Run();

    private sealed class Simple(ProgramLocation? location, Action action) : Instruction(location)
    {
        public override void Run() => action();
    }
}

/// <summary>Instructions, made when they first run.</summary>
internal sealed class Block(Func<IEnumerable<Instruction>> make)
{
    private Instruction[]? code;

    public Instruction[] Code => code ??= [.. make()];
}
