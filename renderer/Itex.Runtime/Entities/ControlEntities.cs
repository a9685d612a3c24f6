using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

/// <summary>A LOOP's name. Several loops may share it.</summary>
internal sealed class Loop(string name) : Entity(name, EntityKinds.Loop)
{
    public bool IsHidden { get; set; }

    public override void Retire(bool isDeleted) => IsHidden |= isDeleted;
}

internal sealed class Function(string name, Block body, BoundCommand? definition) : Entity(name, EntityKinds.Function)
{
    public Block Body { get; } = body;

    /// <summary>Null if its FUNC is not in the project's source files.</summary>
    public BoundCommand? Definition { get; } = definition;
}
