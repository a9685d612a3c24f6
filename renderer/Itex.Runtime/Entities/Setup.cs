using Itex.Language.Catalogues;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

/// <summary>What SETUP configures.</summary>
internal class Setup(string name, Machine machine) : Configurable(name, Catalogue.FindBuiltIn(name)!.Kinds, machine)
{
    private Parameters current = new(Catalogue.Setups.Find(name)!, machine.Module);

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
