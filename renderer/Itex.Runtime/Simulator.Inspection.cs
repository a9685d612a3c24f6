using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Hardware;
using Itex.Runtime.Modules;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenes;

namespace Itex.Runtime;

// A name that the program has not defined, or that is of the wrong kind, gives a SimulatorException.
public sealed partial class Simulator
{
    private const EntityKinds HoldsValue = EntityKinds.Variable | EntityKinds.Text | EntityKinds.Register;

    private HardwareSurvey? survey;
    private (NameTable Names, long Generation, ImmutableArray<string> List) pages;

    /// <summary>What the last redraw left on the screen. It has no pages until one is shown.</summary>
    public Scene Scene => machine.Screen.Scene;

    /// <summary>Grows when <see cref="Scene"/> changes, and costs nothing to read.</summary>
    public long SceneVersion => lasting.SceneVersion;

    /// <summary>In the order of their definition.</summary>
    public ImmutableArray<string> Pages
    {
        get
        {
            var names = machine.Names;
            if (pages.Names != names || pages.Generation != names.Generation)
            {
                pages = (names, names.Generation, [.. names.All<Page>().Select(page => page.Name)]);
            }

            return pages.List;
        }
    }

    /// <summary>The top page, whose keys and loops run.</summary>
    public string? CurrentPage => machine.Screen.Top?.Name;

    /// <summary>Whether any page has been shown since power-on.</summary>
    public bool HasShownPage => machine.Screen.HasShownPage;

    /// <summary>In the order of their definition.</summary>
    public ImmutableArray<VariableInfo> Variables => [.. machine.Names.All<Variable>().Select(variable => new VariableInfo(
        variable.Name,
        variable.Type.Name,
        variable.Dimensions,
        variable.Type.IsEeprom,
        variable is { IsPointer: true, Dimensions: [] } ? variable.TargetAt(0) : null))];

    /// <summary>The ports that the program names, in its text or as it has run.</summary>
    public ImmutableArray<string> Ports => Survey.Ports(machine);

    public HardwareState Hardware => Survey.State(machine);

    private HardwareSurvey Survey => survey ??= new(Project);

    /// <summary>A page by itself as it would be drawn now, with its images at rest.</summary>
    public Scene StillOf(string page) => machine.Screen.StillOf(Own<Page>(page, EntityKinds.Page));

    /// <summary>A page as it would be drawn now if none of its components were hidden.</summary>
    public ScenePage WholePage(string page) =>
        Own<Page>(page, EntityKinds.Page).ToScene(asShown: false, component => component.CurrentItem);

    /// <summary>Does what <c>SHOW(page)</c> does.</summary>
    public void ShowPage(string page) => machine.Screen.Show(Own<Page>(page, EntityKinds.Page));

    /// <summary>Whether a page or component is in <see cref="Scene"/> and on the screen. A matrix key counts while its page is.</summary>
    public bool IsVisible(string name) =>
        (machine.Screen.Shows(name) && !Scene.LiesOffScreen(name))
        || (Own<Entity>(name, EntityKinds.Page | EntityKinds.Component) is KeyComponent { Pages: [] } key && machine.Keys.IsLive(key));

    public LineSettings LineSettingsOf(string port) => machine.BuiltIns.PortOf(PortName(port)).Line;

    /// <summary>The bytes that end a packet on a port; empty if none do.</summary>
    public ImmutableArray<byte> TerminatorOf(string port) => [.. machine.BuiltIns.PortOf(PortName(port)).Terminator];

    /// <summary>
    /// Reads a variable, an element or row (<c>a.1.2</c>), a text component, a register or a parameter (<c>SYSTEM.bled</c>).
    /// A pointer stands for its target. The value prints as the program would print it.
    /// </summary>
    public Value Read(string name) => ForCaller(() => PlaceOf(name).Read());

    /// <summary>
    /// Writes what <see cref="Read"/> reads, converting as LOAD does; a change to a text or style is drawn at once.
    /// For a pin, an ADC or an encoder's count, it is the input that is set.
    /// </summary>
    public void Write(string name, Value value) => ForCaller(() =>
    {
        var place = PlaceOf(name);
        switch (place.Entity is Register ? Catalogue.FindBuiltIn(place.Entity.Name) : null)
        {
            case { Family: "K" } pin:
                SetPin(pin.Number, value.ToInteger() != 0);
                break;
            case { Family: "ADC" } adc:
                SetAdc(adc.Number, value.ToInteger());
                break;
            case { } group when Pins.GroupOf(group.Name) is { } pins:
                for (var bit = 0; bit < pins.Length; bit++)
                {
                    SetPin(pins[bit], ((value.ToInteger() >> bit) & 1) != 0);
                }

                break;
            case { } count when BuiltInNames.EncoderOf(count) is { } encoder:
                TurnEncoder(encoder, value.ToInteger() - place.Read().ToInteger());
                break;
            default:
                place.Write(value);
                if (place.Entity is Component or Style)
                {
                    machine.Screen.Redraw();
                }

                break;
        }

        return place;
    });

    /// <summary>Why <see cref="Write"/> would wrap, round or cut a value. Null if it would not, or the name is of no variable.</summary>
    public string? WhyNotKept(string name, Value value) =>
        ForCaller(() => PlaceOf(name)).Entity is Variable variable ? variable.Type.WhyNotKept(variable.Name, value) : null;

    private Place PlaceOf(string name)
    {
        var place = machine.Names.Follow(
            machine.Names.FindPath(name, HoldsValue) ?? throw machine.Names.Undefined(name.Split('.')[0], maySkip: false),
            HoldsValue);
        return (place.Entity.Kinds & HoldsValue) != 0 || place.Parameter is not null
            ? place
            : throw new SimulatorException($"{place.Entity.Described}, which holds no value.");
    }

    private T Own<T>(string name, EntityKinds kinds)
        where T : Entity
    {
        var entity = ForCaller(() => machine.Names.Own(name) ?? throw machine.Names.Undefined(name, maySkip: false));
        return entity is T found && (entity.Kinds & kinds) != 0
            ? found
            : throw new SimulatorException($"{entity.Described}, not {EntityKindNames.Describe(kinds)}.");
    }
}
