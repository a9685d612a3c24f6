using Itex.Language.Catalogues;

namespace Itex.Runtime.Entities;

/// <summary>The one global table of names. An entity is in it from the moment that its command runs.</summary>
internal sealed class NameTable(Func<string, EntityKinds, Entity?> findBuiltIn, UndefinedNames undefined)
{
    private const int MaxPointerChain = 64;

    private readonly Dictionary<string, (Entity Entity, long Order)> entities = new(StringComparer.Ordinal);
    private long bytes;

    /// <summary>Changes whenever a name comes or goes, so that what was looked up can be kept until then.</summary>
    public long Generation { get; private set; }

    /// <summary>In the order of their definition.</summary>
    public IEnumerable<T> All<T>()
        where T : Entity =>
            entities.Values.Where(entry => entry.Entity is T).OrderBy(entry => entry.Order).Select(entry => (T)entry.Entity);

    public int Count => entities.Count;

    public Entity? Own(string name) => entities.GetValueOrDefault(name).Entity;

    /// <summary>What to throw for a name that is not in the table.</summary>
    /// <param name="maySkip">A name that may be a built-in one that we lack skips the command, and does not stop the program.</param>
    public Exception Undefined(string name, bool maySkip = true) => undefined.Explain(name, entities.Keys, maySkip);

    /// <summary>What to throw for a name that is not in the table, where only a built-in name can stand.</summary>
    public Exception UndefinedBuiltIn(string name) => UndefinedNames.MayBeUnlisted(name) ? UndefinedNames.Skip(name) : Undefined(name);

    /// <summary>Where the program has reused a built-in name, the kind that is wanted decides which is meant.</summary>
    public Entity? Find(string name, EntityKinds wanted)
    {
        var own = Own(name);
        if (own is not null && (own.Kinds & wanted) != 0)
        {
            return own;
        }

        var builtIn = findBuiltIn(name, wanted);
        var builtInFits = builtIn is not null && (builtIn.Kinds & wanted) != 0;
        return own is null || builtInFits ? builtIn : own;
    }

    /// <summary>Finds <c>name</c>, <c>array.1.2</c> or <c>style.col</c>; null if the name is not defined.</summary>
    public Place? FindPath(string path, EntityKinds wanted, int chain = 0)
    {
        var dot = path.IndexOf('.', StringComparison.Ordinal);
        if (Find(dot < 0 ? path : path[..dot], dot < 0 ? wanted : EntityKinds.Entity | EntityKinds.Setup) is not { } entity)
        {
            return null;
        }

        var place = new Place(entity);
        foreach (var part in dot < 0 ? [] : path[(dot + 1)..].Split('.'))
        {
            place = Follow(place, EntityKinds.Entity | EntityKinds.Setup, chain + 1);
            place = place.Entity.Member(place, part);
        }

        return place;
    }

    /// <summary>A pointer stands for its target, and THIS_PAGE for a page.</summary>
    public Place Follow(Place place, EntityKinds wanted, int chain = 0)
    {
        while (place.Entity is Variable { IsPointer: true } pointer && place.Depth == pointer.Dimensions.Length)
        {
            var target = pointer.ReadTarget(place);
            if (++chain > MaxPointerChain)
            {
                throw new ProgramFaultException($"The pointer '{pointer.Name}' leads round in a circle.");
            }

            place = FindPath(target, wanted, chain) ?? throw new ProgramFaultException(target.Length == 0
                ? $"The pointer '{pointer.Name}' has not been aimed at anything."
                : $"The pointer '{pointer.Name}' is aimed at '{target}', which is not defined.");
        }

        return place.Entity is PageAlias alias ? new(alias.Page) : place;
    }

    /// <summary>Refuses, before it is allocated, what would not fit.</summary>
    public void CheckRoom(string name, long size)
    {
        var old = Own(name);
        if (old is null && entities.Count >= RuntimeLimits.Entities)
        {
            throw ProgramFaultException.Limit($"Defining '{name}'", RuntimeLimits.Entities, "entities");
        }

        if (bytes - (old?.Bytes ?? 0) + size > RuntimeLimits.VariableBytes)
        {
            throw ProgramFaultException.Limit($"Defining '{name}'", RuntimeLimits.VariableBytes >> 20, "MiB of variable memory");
        }
    }

    /// <summary>A name that is in use passes to the new entity.</summary>
    public void Define(Entity entity)
    {
        CheckRoom(entity.Name, entity.Bytes);
        if (Own(entity.Name) is { } old)
        {
            Remove(old, isDeleted: false);
        }

        entities[entity.Name] = (entity, ++Generation);
        bytes += entity.Bytes;
    }

    public void Remove(Entity entity, bool isDeleted = true)
    {
        if (Own(entity.Name) != entity)
        {
            throw new NotSimulatedException($"Deleting the built-in '{entity.Name}'");
        }

        entities.Remove(entity.Name);
        bytes -= entity.Bytes;
        Generation++;
        entity.Retire(isDeleted);
    }
}
