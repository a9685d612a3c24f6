using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Runtime.Exploring;

/// <summary>The program's own texts and numbers, from which messages and codes are built. Threads can share it.</summary>
internal sealed class Vocabulary
{
    private const int LongestWord = 40;
    private const int LongestCode = 12;

    /// <param name="commands">With none, the vocabulary is empty.</param>
    public Vocabulary(IReadOnlyList<BoundCommand> commands)
    {
        var tests = commands.Where(command => command.Is("IF") || command.Is("CALC")).ToList();
        var stores = commands.Where(command => command.Is("VAR") || command.Is("LOAD")).ToList();
        var tested = TextsOf(tests);
        var all = TextsOf([.. tests, .. stores]);
        TestedWords = [.. tested.Where(text => !IsSeparator(text))];
        Words = [.. all.Where(text => !IsSeparator(text))];
        Separators = [.. tested.Where(IsSeparator)];
        Numbers = [.. tests.Concat(stores).SelectMany(OwnNodesOf).OfType<NumberSyntax>().Select(number => number.Value).Distinct()];
        Checksums = [.. tests.Where(command => command.Method?.Name == "TCHK").SelectMany(LiteralsOf).Distinct()];
        KeyLabels = LabelsOfKeys(commands);
        var digits = Numbers.Select(number => Data.Value.Of(number).ToString());
        Codes = [.. all.Concat(digits).Select(TypeablePartOf).Where(code => code.Length is > 1 and <= LongestCode).Distinct()];
    }

    /// <summary>The texts that the program compares with or searches for.</summary>
    public ImmutableArray<string> TestedWords { get; }

    /// <summary>Those and the texts that it stores or sends.</summary>
    public ImmutableArray<string> Words { get; }

    /// <summary>The single signs, such as <c>=</c>, that it splits at or tests for.</summary>
    public ImmutableArray<string> Separators { get; }

    public ImmutableArray<double> Numbers { get; }

    /// <summary>The kinds of checksum that it tests.</summary>
    public ImmutableArray<string> Checksums { get; }

    /// <summary>By the name of a key, the character that it seems to type.</summary>
    public IReadOnlyDictionary<string, char> KeyLabels { get; }

    /// <summary>What could be typed of its texts and numbers.</summary>
    public ImmutableArray<string> Codes { get; }

    /// <summary>The syntax of a command's arguments, but not of the commands in them.</summary>
    public static IEnumerable<SyntaxNode> OwnNodesOf(BoundCommand command)
    {
        var waiting = new Stack<SyntaxNode>(command.Syntax.Arguments.Reverse());
        while (waiting.TryPop(out var node))
        {
            yield return node;
            var children = node is BlockSyntax ? 0 : node.ChildCount;
            for (var i = children - 1; i >= 0; i--)
            {
                waiting.Push(node.ChildAt(i));
            }
        }
    }

    private static bool IsSeparator(string text) => text is [var sign] && !char.IsLetterOrDigit(sign);

    private static List<string> TextsOf(List<BoundCommand> commands) =>
        [.. commands.SelectMany(LiteralsOf).Where(text => text.Length is > 0 and <= LongestWord).Distinct()];

    // The last argument of CALC names its method.
    private static IEnumerable<string> LiteralsOf(BoundCommand command) =>
        OwnNodesOf(command).OfType<StringSyntax>()
            .Where(text => !command.Is("CALC") || text != command.Syntax.Arguments[^1])
            .Select(text => text.Value);

    private static Dictionary<string, char> LabelsOfKeys(IReadOnlyList<BoundCommand> commands)
    {
        var labels = new Dictionary<string, char>();
        char? caption = null;
        foreach (var command in commands)
        {
            if (command.Is("TEXT") && command.Declaration is not null)
            {
                caption = SingleCharacterIn(command);
            }
            else if (command.Is("KEY") && command.Declaration?.Name is { Length: > 0 } name)
            {
                var handler = Enumerable.Range(command.Order + 1, Math.Max(0, command.EndOrder - command.Order - 1));
                var loaded = handler.Select(order => SingleCharacterIn(commands[order])).FirstOrDefault(found => found is not null);
                var digitInName = char.IsAsciiDigit(name[^1]) ? name[^1] : (char?)null;
                if ((loaded ?? caption ?? digitInName) is { } label)
                {
                    labels.TryAdd(name, label);
                }

                caption = null;
            }
        }

        return labels;
    }

    private static char? SingleCharacterIn(BoundCommand command) =>
        LiteralsOf(command).FirstOrDefault(text => text.Length == 1)?[0];

    private string TypeablePartOf(string text) => string.Concat(text.Where(KeyLabels.Values.Contains));
}
