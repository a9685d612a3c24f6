namespace Itex.Language.Catalogues.Reading;

internal static class CommandReader
{
    public static EntryTable<CommandDefinition> Commands() => new(CatalogueNode.Open("commands").Each("commands", Command));

    /// <summary>The file lists only each method's operands; the result and the method stand once, and go around them.</summary>
    public static EntryTable<CalcMethod> Methods()
    {
        var root = CatalogueNode.Open("calc");
        var (result, method) = (Slot(root.Child("result")!.Value), Slot(root.Child("method")!.Value));
        return new(root.Each("methods", node => node.Complete(new CalcMethod
        {
            Name = node.Name,
            Description = node.Description,
            Gives = node.Text("gives"),
            Forms = [.. node.Each("forms", form => MethodForms(form, node.Description, result, method)).SelectMany(forms => forms)],
        })));
    }

    private static CommandDefinition Command(CatalogueNode node) => node.Complete(new CommandDefinition
    {
        Name = node.Name,
        Description = node.Description,
        Forms = [.. node.Each("forms", form => Form(form, form.Name, form.Description, [.. form.Each("slots", Slot)]))],
        IsBare = node.Flag("bare"),
        Body = node.Text("body") switch
        {
            null => BodyKind.None,
            "commands" => BodyKind.Commands,
            "settings" => BodyKind.Settings,
            var word => throw CatalogueWords.Unknown(word),
        },
    });

    /// <summary>The method comes last, so a list cannot just stop early: an optional last operand makes two forms.</summary>
    private static CommandForm[] MethodForms(CatalogueNode node, string methodDescription, Slot result, Slot method)
    {
        var description = node.Text("description") ?? methodDescription;
        var operands = node.Each("slots", slot => Slot(slot, isOptional: false));
        ImmutableArray<Slot> whole = [result, .. operands, method];
        return node.Each("slots", slot => slot.Flag("optional"))[^1]
            ? [Form(node, node.Name, description, whole.RemoveAt(operands.Length)), Form(node, node.Name + "Long", description, whole)]
            : [Form(node, node.Name, description, whole)];
    }

    private static CommandForm Form(CatalogueNode node, string name, string description, ImmutableArray<Slot> slots) =>
        node.Complete(new CommandForm { Name = name, Description = description, Slots = slots });

    private static Slot Slot(CatalogueNode node) => Slot(node, node.Flag("optional"));

    private static Slot Slot(CatalogueNode node, bool isOptional) => node.Complete(new Slot
    {
        Name = node.Name,
        Description = node.Description,
        Shape = CatalogueWords.ArgumentShapeOf(node.Text("shape")!),
        Kinds = node.Kinds(),
        IsOptional = isOptional,
        MayBeEmpty = node.Flag("mayBeEmpty"),
        Repeats = node.Flag("repeats"),
        Range = node.Range(),
        Choices = [.. ParameterReader.Choices(node)],
    });
}
