using Itex.Language.Catalogues;

namespace Itex.Language.Semantics;

/// <summary>A name that the program defines. All share one table, so a name defined twice is still one symbol.</summary>
public sealed class Symbol
{
    private readonly List<Reference> declarations = new(1);

    internal Symbol(string name) => Name = name;

    public string Name { get; }

    /// <summary>
    /// What it is. Several kinds if its definitions differ, or if the text does not say:
    /// a style whose base is unknown has every style kind.
    /// </summary>
    public EntityKinds Kinds { get; internal set; }

    /// <summary>The first definition in reading order.</summary>
    public Reference Declaration { get; private set; } = null!;

    public IReadOnlyList<Reference> Declarations => declarations;

    /// <summary>Every mention but the definitions, in reading order.</summary>
    public IReadOnlyList<Reference> Uses => UseList ?? (IReadOnlyList<Reference>)[];

    /// <summary>
    /// For a style, its values. For a page, component or variable, the style that it is first created with, if the text says.
    /// </summary>
    public ResolvedStyle? Style => Declaration.Command.Style;

    public bool IsPointer { get; internal set; }

    /// <summary>For a variable, the size of each dimension: null where it is no constant. Empty for one that is no array.</summary>
    public ImmutableArray<int?> Dimensions { get; internal set; } = [];

    /// <summary>For a pointer, the names that the text aims it at in full.</summary>
    public IReadOnlyList<Reference> Targets => TargetList ?? (IReadOnlyList<Reference>)[];

    /// <summary>For a pointer, that it is also aimed at a name built at run time.</summary>
    public bool HasUnknownTargets { get; internal set; }

    /// <summary>Its index in <see cref="SemanticModel.Symbols"/>.</summary>
    internal int Order { get; set; }

    internal List<Reference>? UseList { get; set; }

    internal List<Reference>? TargetList { get; set; }

    public bool Is(EntityKinds kinds) => (Kinds & kinds) != 0;

    public override string ToString() => Name;

    internal void AddDeclaration(Reference declaration)
    {
        Declaration ??= declaration;
        declarations.Add(declaration);
    }
}
