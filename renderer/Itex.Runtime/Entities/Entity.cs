using Itex.Language.Catalogues;
using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

/// <summary>Anything that has a name while the program runs.</summary>
internal abstract class Entity(string name, EntityKinds kinds)
{
    public string Name { get; } = name;

    public EntityKinds Kinds { get; } = kinds;

    /// <summary>The memory that it counts for against <see cref="RuntimeLimits.VariableBytes"/>.</summary>
    public virtual long Bytes => 0;

    public string Described => $"'{Name}' is {EntityKindNames.Describe(Kinds)}";

    /// <summary>What holds no value reads as its name, which is how a style, font or page is handed on.</summary>
    public virtual Value Read(in Place place) => Value.Of(Name);

    /// <summary>What <see cref="Read"/> would give, but nothing is used up.</summary>
    public virtual Value Peek(in Place place) => Read(place);

    public virtual void Write(in Place place, ReadOnlySpan<Value> values) =>
        throw new NotSimulatedException($"Writing to '{Name}', which is {EntityKindNames.Describe(Kinds)},");

    /// <summary>The part after a dot.</summary>
    public virtual Place Member(in Place place, string member) =>
        throw new NotSimulatedException($"'.{member}' after '{Name}', which is {EntityKindNames.Describe(Kinds)},");

    /// <summary>Undoes its effects, when DEL removes it or a new entity takes its name.</summary>
    public virtual void Retire(bool isDeleted)
    {
    }
}

/// <summary>An entity, or a part of one: an array's element or row, or a parameter.</summary>
/// <param name="Depth">How many of an array's indices are given.</param>
internal readonly record struct Place(Entity Entity, int Offset = 0, int Depth = 0, string? Parameter = null)
{
    public Value Read() => Entity.Read(this);

    public void Write(params ReadOnlySpan<Value> values) => Entity.Write(this, values);
}
