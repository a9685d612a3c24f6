namespace Itex.Language.Catalogues.Reading;

/// <summary>Collects the questions, which may stand beside a fact at any depth of any file.</summary>
internal static class QuestionReader
{
    public static Question[] ReadAll()
    {
        var questions = new List<Question>();
        foreach (var file in CatalogueNode.Files)
        {
            Collect(CatalogueNode.Open(file), file, questions);
        }

        return [.. questions.OrderBy(question => question.IsRisky).ThenByDescending(question => question.Varies)];
    }

    private static void Collect(CatalogueNode node, string outerPath, List<Question> questions)
    {
        var path = node.Text("name") is { } name ? $"{outerPath}/{name}" : outerPath;
        questions.AddRange(node.Each("questions", question => Read(question, path)));
        foreach (var inner in node.ListedObjects())
        {
            Collect(inner, path, questions);
        }
    }

    private static Question Read(CatalogueNode node, string fact) =>
        new(node.Name, node.Text("asks")!, node.Text("ask")!, node.Text("read")!)
        {
            Fact = fact,
            Given = node.Text("given"),
            Then = node.Text("then"),
            Answer = node.Text("answer"),
            Varies = node.Flag("varies"),
            IsRisky = node.Flag("risky"),
        };
}
