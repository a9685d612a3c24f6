using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime.Data;

namespace Itex.Runtime.Execution;

/// <summary>Watches a run from inside. It must change nothing in the program, so that a watched run equals an unwatched one.</summary>
public abstract class RunObserver
{
    /// <summary>Told once of each instruction, just before it runs.</summary>
    /// <param name="activity">The chain of calls that it belongs to.</param>
    /// <returns>True to pause before the instruction. The next advance goes on with it.</returns>
    internal virtual bool Reached(Instruction instruction, Activity activity) => false;

    /// <summary>An IF in a source file has made its test.</summary>
    internal virtual void Branched(BoundCommand command, bool holds)
    {
    }

    /// <summary>A function is called.</summary>
    /// <param name="definition">Its FUNC, in a source file.</param>
    internal virtual void Called(BoundCommand definition)
    {
    }

    /// <summary>The program shows a page.</summary>
    /// <param name="definition">Its PAGE, in a source file.</param>
    internal virtual void Showed(BoundCommand definition)
    {
    }

    /// <summary>A test of the running IF has compared two values. For a test of length, they are the two lengths.</summary>
    public virtual void Compared(BinarySyntax test, Value left, Value right)
    {
    }

    /// <summary>The running command is about to use an index, which must lie from 0 to one below the size.</summary>
    /// <param name="written">Stands for this index among those of the command: its position in the source.</param>
    public virtual void Indexed(int written, long index, int size)
    {
    }

    /// <summary>The running command is about to divide, or to take a remainder.</summary>
    public virtual void Divided(Value divisor)
    {
    }
}
