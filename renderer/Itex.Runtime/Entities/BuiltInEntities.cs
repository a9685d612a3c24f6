using Itex.Language.Catalogues;
using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

internal delegate void RegisterWriter(ReadOnlySpan<Value> values);

/// <summary>A value of the module's own, such as CNTSECS or K05, or a constant.</summary>
internal class Register(BuiltIn definition, Func<Value> read, RegisterWriter? write = null) : Entity(definition.Name, definition.Kinds)
{
    /// <summary>The setup whose parameters follow a dot, as in <c>ADC1.calib1</c>.</summary>
    public Setup? Setup { get; init; }

    public override Value Read(in Place place) => read();

    public override Place Member(in Place place, string member) => Setup?.Member(new(Setup), member) ?? base.Member(place, member);

    public override void Write(in Place place, ReadOnlySpan<Value> values) =>
        (write ?? throw new NotSimulatedException($"Writing to '{Name}'"))(values);
}

/// <summary>RTC or RTA, which prints in the format of the variable that it is loaded into.</summary>
internal sealed class DateRegister(BuiltIn definition, Func<string?, Value> read, RegisterWriter write)
    : Register(definition, () => read(null), write)
{
    public Value Read(string format) => read(format);
}

/// <summary>A built-in name that only INT or RESET takes.</summary>
internal sealed class Keyword(BuiltIn definition) : Entity(definition.Name, definition.Kinds);

/// <summary>A name that the program may well be right to use, but whose meaning we do not know.</summary>
internal sealed class Unsimulated(string name, EntityKinds kinds, string what) : Entity(name, kinds)
{
    public NotSimulatedException Skip() => new(what);

    public override Value Read(in Place place) => throw Skip();

    public override void Write(in Place place, ReadOnlySpan<Value> values) => throw Skip();

    public override Place Member(in Place place, string member) => throw Skip();
}

/// <summary>THIS_PAGE or PREV_PAGE.</summary>
internal sealed class PageAlias(BuiltIn definition, Func<Entity?> find) : Entity(definition.Name, definition.Kinds)
{
    public Entity Page => find() ?? throw new NotSimulatedException($"{Name} before any page has been shown");
}
