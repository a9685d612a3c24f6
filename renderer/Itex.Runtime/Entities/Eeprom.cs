namespace Itex.Runtime.Entities;

/// <summary>The variables that outlast the power. It lives in memory only: nothing is written to the user's files.</summary>
internal sealed class Eeprom
{
    private readonly Dictionary<string, Variable> stored = [];
    private long bytes;

    /// <summary>Gives the variable its last stored value, if it has one, and keeps what is stored in it from now on.</summary>
    public void Attach(Variable variable)
    {
        if (stored.Remove(variable.Name, out var before))
        {
            variable.Restore(before);
            bytes -= before.Bytes;
        }

        if (bytes + variable.Bytes > RuntimeLimits.VariableBytes || stored.Count >= RuntimeLimits.Entities)
        {
            throw ProgramFaultException.Limit(
                $"Keeping '{variable.Name}' in EEPROM", RuntimeLimits.VariableBytes >> 20, "MiB of variable memory");
        }

        stored[variable.Name] = variable;
        bytes += variable.Bytes;
    }

    /// <summary>Forgets everything; the variables that exist now go back to their first values.</summary>
    public void Clear(IEnumerable<Variable> live)
    {
        stored.Clear();
        bytes = 0;
        foreach (var variable in live.Where(variable => variable.Type.IsEeprom))
        {
            variable.Reload();
            Attach(variable);
        }
    }
}
