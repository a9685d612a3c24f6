using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

internal sealed class SystemSetup(SettingContext context) : Setup("SYSTEM", context)
{
    private const int FullBacklight = 100;

    public int Backlight => Current.Whole("bled");

    public bool UsesRadians => Current.Word("angles") == "radians";

    public override void Set(ParameterDefinition parameter, Value value)
    {
        var isSwitch = parameter.Name == "bled" && parameter.Choices.Find(value.ToString()) is not null;
        if (isSwitch)
        {
            var isOn = value.ToString().Equals("ON", StringComparison.OrdinalIgnoreCase);
            value = Value.Of(isOn ? FullBacklight : 0);
        }

        base.Set(parameter, value);
        Reporter.Ignore(Current.Word("ignore"));
    }
}
