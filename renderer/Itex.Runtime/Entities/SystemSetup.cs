using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

internal sealed class SystemSetup(Machine machine) : Setup("SYSTEM", machine)
{
    private const int FullBacklight = 100;

    // Each `ignore` line adds to the ones before.
    private readonly HashSet<string> ignored = [];

    public int Backlight => Current.Whole("bled");

    public bool UsesRadians => Current.Word("angles") == "radians";

    public bool Ignores(ProgramFaultException fault) =>
        (!fault.IsLimit && ignored.Contains("allErrors"))
            || (fault.IgnoredBy is { } word && (ignored.Contains(word) || ignored.Contains("allErrors")));

    public override void Set(ParameterDefinition parameter, Value value)
    {
        var isSwitch = parameter.Name == "bled" && parameter.Choices.Find(value.ToString()) is not null;
        base.Set(
            parameter,
            isSwitch ? Value.Of(value.ToString().Equals("ON", StringComparison.OrdinalIgnoreCase) ? FullBacklight : 0) : value);
        ignored.Add(Current.Word("ignore"));
    }
}
