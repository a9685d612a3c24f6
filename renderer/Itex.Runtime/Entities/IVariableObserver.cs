namespace Itex.Runtime.Entities;

/// <summary>The elements from <paramref name="Start"/> up to <paramref name="End"/> have new values.</summary>
/// <param name="IsDefinition">They are the first values, which VAR gives.</param>
internal readonly record struct VariableWrite(Variable Variable, int Start, int End, bool IsDefinition);

internal interface IVariableObserver
{
    void WasRead(in Place place);

    void WasWritten(in VariableWrite write);
}

/// <summary>Who is told of each use of a run's variables.</summary>
internal sealed class VariableWatch
{
    public IVariableObserver? Observer { get; set; }
}
