using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

/// <summary>What a style or a setup needs in order to take a value.</summary>
internal sealed record SettingContext(ModuleDefinition Module, SettingReader Reader, Reporter Reporter);

/// <summary>A style or a setup: something whose parameters dots reach.</summary>
internal abstract class Configurable(string name, EntityKinds kinds, SettingContext context) : Entity(name, kinds)
{
    public abstract Parameters Current { get; protected set; }

    protected Reporter Reporter => context.Reporter;

    public override Place Member(in Place place, string member) => place.Parameter is not null
        ? base.Member(place, member)
        : place with
        {
            Parameter = Current.Table.Parameters.Find(member)?.Name ?? throw new NotSimulatedException($"The parameter '{Name}.{member}'"),
        };

    public override Value Read(in Place place) => place.Parameter is { } parameter ? Current.Find(parameter) ?? default : base.Read(place);

    public override void Write(in Place place, ReadOnlySpan<Value> values)
    {
        if (place.Parameter is null)
        {
            base.Write(place, values);
        }
        else if (Current.Table.Parameters.Find(place.Parameter) is { IsFixed: false } parameter)
        {
            Set(parameter, Value.Join(values));
        }
        else
        {
            Reporter.Note(
                NoteKind.Ignored,
                $"'{Name}.{place.Parameter}' keeps its value: a size or length cannot change once its style is defined.");
        }
    }

    public virtual void Set(ParameterDefinition parameter, Value value)
    {
        if (context.Reader.Read(parameter, value) is { } setting)
        {
            Current = Current.With(parameter, setting);
        }
        else
        {
            Reporter.Note(NoteKind.Skipped, $"'{parameter.Name} = {value}' is not simulated, so it has no effect.");
        }
    }
}
