using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;

namespace Itex.Runtime.Operands;

/// <summary>A name, perhaps with dots. The entity is looked up again only after names have come or gone.</summary>
internal sealed class NameOperand(string name, Operand[] members, EntityKinds wanted, OperandContext context) : Operand
{
    private const EntityKinds HasMembers = EntityKinds.Entity | EntityKinds.Setup;
    private const EntityKinds BuiltInOnly = EntityKinds.Setup | EntityKinds.InterruptSource | EntityKinds.ResetTarget;

    private readonly NameTable names = context.Names;
    private readonly bool onlyLooks = context.OnlyLooks;
    private long generation = -1;
    private Entity? found;

    // The common case, which needs no further checks: a bare name of the right kind that is no pointer.
    private bool isPlain;

    public string Name => name;

    /// <summary>Where a name with dots begins in its source.</summary>
    public int Start { get; init; }

    /// <summary>Decides between the program's name and a built-in one, where the wanted kinds would not.</summary>
    public EntityKinds? Prefers { get; init; }

    /// <summary>No source lists the kinds that its place takes, so another kind skips the command and does not stop the program.</summary>
    public bool MayTakeOtherKinds { get; set; }

    public override string? Word => members.Length == 0 ? name : null;

    /// <summary>Null while the name is not defined.</summary>
    public Entity? Found
    {
        get
        {
            if (generation != names.Generation)
            {
                found = names.Find(name, Prefers ?? (wanted | EntityKinds.Variable));

                // A variable stands in for anything, but not in place of a built-in of the very kind that is wanted.
                found = found is Variable && members.Length == 0 && (wanted & EntityKinds.Variable) == 0 ? names.Find(name, wanted) : found;
                isPlain = members.Length == 0 && found is not (null or Variable { IsPointer: true } or PageAlias) && Fits(new(found));
                generation = names.Generation;
            }

            return found;
        }
    }

    /// <summary>The place itself, even if it is a pointer.</summary>
    public Place Unfollowed()
    {
        var place = new Place(Found ?? throw Undefined());
        foreach (var member in members)
        {
            place = names.Follow(place, HasMembers);
            place = place.Entity is Variable array
                ? Index(array, place, member.Read().ToInteger())
                : place.Entity.Member(place, member.Word ?? member.Read().ToString());
        }

        return place;
    }

    public override Place Place()
    {
        if (Found is { } entity && isPlain)
        {
            return new(entity);
        }

        var place = names.Follow(Unfollowed(), wanted | EntityKinds.Variable);
        return Fits(place) ? place : throw WrongKind(place.Entity);
    }

    public override Value Read()
    {
        var place = Place();
        return onlyLooks ? place.Entity.Peek(place) : place.Read();
    }

    public override Value ReadFor(DataType destination) =>
        Place() is var place && place.Entity is DateRegister date ? date.Read(destination.Format) : place.Read();

    public override Value ReadFor(ParameterDefinition parameter) =>
        members.Length == 0 && IsWordOf(parameter) ? Value.Of(name) : Read();

    /// <summary>A text variable stands for the entity whose name it holds.</summary>
    public override Entity Entity()
    {
        var place = Place();
        var entity = place.Entity is Variable && (wanted & EntityKinds.Variable) == 0
            && names.Find(place.Read().ToString(), wanted) is { } named
            ? names.Follow(new(named), wanted).Entity
            : place.Entity;
        var isUsable = entity is not Unsimulated && (entity.Kinds & wanted) != 0;
        return isUsable ? entity : throw WrongKind(entity);
    }

    private Place Index(Variable array, in Place place, long index)
    {
        if (context.Observer is { } observer && place.Depth < array.Dimensions.Length)
        {
            observer.Indexed(Start + place.Depth, index, array.Dimensions[place.Depth]);
        }

        return array.Index(place, index);
    }

    // An undefined word is a keyword that the catalogue lacks, unless the program defines it somewhere.
    private bool IsWordOf(ParameterDefinition parameter) => parameter.IsKeyword(name) || Found switch
    {
        not Variable when parameter.Shape == ParameterShape.Name => true,
        null => parameter.Shape is ParameterShape.Text or ParameterShape.Choice || context.Project.Model.Find(name) is null,
        var entity => (entity.Kinds & EntityKinds.Value) == 0,
    };

    private bool Fits(Place place) => (place.Entity.Kinds & (wanted | EntityKinds.Variable)) != 0 || place.Parameter is not null;

    private Exception Undefined() =>
        (wanted & ~BuiltInOnly) == 0 ? names.UndefinedBuiltIn(name) : names.Undefined(name, maySkip: !onlyLooks);

    // The lists of what built-in names can do are open.
    private Exception WrongKind(Entity entity)
    {
        if (entity is Unsimulated unknown)
        {
            return unknown.Skip();
        }

        var isBuiltIn = names.Own(entity.Name) != entity;
        if (MayTakeOtherKinds || (isBuiltIn && (wanted & BuiltInOnly) != 0))
        {
            return new NotSimulatedException($"'{entity.Name}' as {EntityKindNames.Describe(wanted)}");
        }

        // A variable may stand in for any name, and a built-in name may have a value that the catalogue lacks.
        var mayWork = entity is Variable || (isBuiltIn && wanted.HasFlag(EntityKinds.Register));
        return new ProgramFaultException($"{entity.Described}, but here it must be {EntityKindNames.Describe(wanted)}.")
        {
            Fact = mayWork ? null : DocumentedFact.EntityKinds,
        };
    }
}
