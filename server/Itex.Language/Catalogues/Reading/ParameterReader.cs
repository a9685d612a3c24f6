namespace Itex.Language.Catalogues.Reading;

internal static class ParameterReader
{
    public static EntryTable<ParameterTable> Tables(string file, string key)
    {
        var root = CatalogueNode.Open(file);
        var lists = root.Each("lists", list => new SharedList(list));
        return new(root.Each(key, table => Table(table, lists)));
    }

    public static ParameterTable LibraryOptions() => Table(CatalogueNode.Open("library-options"), []);

    public static Choice[] Choices(CatalogueNode owner) =>
        owner.Each("choices", node => node.Complete(new Choice { Name = node.Name, Description = node.Description }));

    private static ParameterTable Table(CatalogueNode node, SharedList[] lists)
    {
        var parameters = new List<ParameterDefinition>(node.Each("parameters", Parameter));
        foreach (var name in node.Texts("include"))
        {
            var list = Array.Find(lists, candidate => candidate.Name == name) ?? throw CatalogueWords.Unknown(name);
            parameters.AddRange(node.EvidenceIn("includedEvidence") == Evidence.Inferred ? list.AsInferred : list.AsWritten);
        }

        return node.Complete(new ParameterTable
        {
            Name = node.Name,
            Description = node.Description,
            Kind = node.Text("kind") is { } kind ? CatalogueWords.Kind(kind) : EntityKinds.None,
            Parameters = new([.. parameters]),
        });
    }

    private static ParameterDefinition Parameter(CatalogueNode node) => Parameter(node, node.Range());

    private static ParameterDefinition Parameter(CatalogueNode node, NumberRange? range) => node.Complete(new ParameterDefinition
    {
        Name = node.Name,
        Description = node.Description,
        Shape = CatalogueWords.ParameterShapeOf(node.Text("shape")!),
        Kinds = node.Kinds(),
        Choices = new(Choices(node)),
        IsClosed = node.Flag("closed"),
        Range = range,
        Default = node.Text("default"),
        IsFixed = node.Flag("fixed"),
    });

    /// <summary>A parameter that is documented for one table may only be inferred for another, and its values with it.</summary>
    private static ParameterDefinition InferredParameter(CatalogueNode node)
    {
        var parameter = Parameter(node, node.Range() is { } range ? range with { Evidence = Evidence.Inferred } : null);
        parameter.Evidence = Evidence.Inferred;
        foreach (var choice in parameter.Choices)
        {
            choice.Evidence = Evidence.Inferred;
        }

        return parameter;
    }

    private sealed class SharedList(CatalogueNode node)
    {
        public string Name => node.Name;

        public ParameterDefinition[] AsWritten => field ??= node.Each("parameters", Parameter);

        public ParameterDefinition[] AsInferred => field ??= node.Each("parameters", InferredParameter);
    }
}
