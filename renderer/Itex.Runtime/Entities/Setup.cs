using Itex.Language.Catalogues;

namespace Itex.Runtime.Entities;

/// <summary>What SETUP configures.</summary>
internal class Setup(string name, SettingContext context) : Configurable(name, Catalogue.FindBuiltIn(name)!.Kinds, context)
{
    private Parameters current = new(Catalogue.Setups.Find(name)!, context.Module);

    public event Action? Changed;

    public override Parameters Current
    {
        get => current;
        protected set
        {
            current = value;
            Changed?.Invoke();
        }
    }
}
