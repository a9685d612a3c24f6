using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

/// <summary>All that can change about a component. Each kind uses its own part of the content.</summary>
internal readonly record struct ComponentState(Style Style, Point Position)
{
    public bool IsHidden { get; init; }

    public string? Text { get; init; }

    public Picture? Picture { get; init; }

    public DrawItem? Shape { get; init; }
}

/// <summary>A text, image, shape or key. It may lie on several pages, once they are merged.</summary>
internal abstract class Component : Entity
{
    private readonly DoubleBuffered<ComponentState> state;
    private (ComponentState State, Parameters Style, SceneItem? Item)? built;
    private bool isCommitted;

    protected Component(string name, EntityKinds kind, ComponentState start, ComponentContext context)
        : base(name, kind)
    {
        Context = context;
        Source = context.Scheduler.Here?.Source;
        state = new(start, context.Screen.Pending, () => Pages.Exists(context.Screen.Holds));
        start.Style.IsInUse = true;
    }

    public List<Page> Pages { get; } = [];

    public ComponentState State
    {
        get => state.Value;
        set => state.Set(value, isUnseen: !isCommitted);
    }

    public ComponentState Shown => state.Shown;

    /// <summary>As it would be drawn now, hidden or not; null if there is nothing to draw.</summary>
    public SceneItem? CurrentItem => ItemOf(State, State.Style.Current);

    public SceneItem? ShownItem => ItemOf(Shown, Shown.Style.Shown);

    protected ComponentContext Context { get; }

    private SourceLocation? Source { get; }

    public static Anchor AnchorOf(Parameters style) => Enum.Parse<Anchor>(style.Word("curRel"));

    /// <summary>From now on its changes wait for a redraw.</summary>
    public void PlacedOn(Page page)
    {
        Pages.Add(page);
        isCommitted = true;
    }

    public void TakenOff(Page page)
    {
        if (Pages.Remove(page) && Pages.Count == 0)
        {
            state.Abandon();
            Context.Screen.Slides.Forget(this);
        }
    }

    public override Place Member(in Place place, string member) =>
        member.Equals(MemberAccessSyntax.StyleMember, StringComparison.OrdinalIgnoreCase) && place.Parameter is null
            ? place with { Parameter = MemberAccessSyntax.StyleMember }
            : throw new NotSimulatedException($"'{Name}.{member}'");

    public override Value Read(in Place place) => Value.Of(place.Parameter is null ? State.Text ?? Name : State.Style.Name);

    public override void Write(in Place place, ReadOnlySpan<Value> values)
    {
        if (place.Parameter is null)
        {
            Load(values);
            return;
        }

        var (name, kind) = (Value.Join(values).ToString(), State.Style.Kinds);
        var style = Context.Names.Find(name, kind) is Style found && found.Kinds == kind
            ? found
            : throw ProgramFaultException.Documented(
                DocumentedFact.EntityKinds, $"'{Name}' needs {EntityKindNames.Describe(kind)}, which '{name}' is not.");
        style.IsInUse = true;
        State = State with { Style = style };
    }

    /// <summary>One that only loses its name stays on its page, until a component of that name is put there.</summary>
    public override void Retire(bool isDeleted)
    {
        foreach (var page in isDeleted ? Pages.ToArray() : [])
        {
            page.Remove(this);
        }
    }

    /// <summary>What LOAD does to it.</summary>
    protected virtual void Load(ReadOnlySpan<Value> values) => throw new NotSimulatedException($"Loading into '{Name}'");

    protected abstract SceneItem? Build(ComponentState state, Parameters style);

    private SceneItem? ItemOf(ComponentState of, Parameters style)
    {
        if (built is not { } last || last.State != of || last.Style != style)
        {
            built = (of, style, Build(of, style) is not { } item ? null : item with
            {
                StyleName = of.Style.Name,
                Source = Source,
                Anchor = AnchorOf(style),
                Rotation = style.Whole("rotate"),
                Opacity = style.Number("opacity") ?? item.Opacity,
            });
        }

        return built.Value.Item;
    }
}
