using System.Text.RegularExpressions;

namespace Itex.Language.Tests.Mutation;

/// <summary>A token of a source file, as the oracle cuts it.</summary>
internal sealed record Word(string Text, int Start)
{
    public bool IsName => char.IsAsciiLetter(Text[0]) || Text[0] == '_';
}

/// <summary>
/// Says whether a text is iTex, by a grammar and a table of argument counts written from the language's description.
/// It shares no code or data with the product, so that the linter is not its own judge.
/// </summary>
internal sealed partial class Oracle
{
    private static readonly Dictionary<string, int[]> ArgumentCounts = new()
    {
        ["LIB"] = [2],
        ["SETUP"] = [1],
        ["STYLE"] = [2],
        ["PAGE"] = [2],
        ["FUNC"] = [1],
        ["LOOP"] = [2],
        ["WAIT"] = [1],
        ["RESET"] = [1],
        ["TEXT"] = [2, 3, 5],
        ["IMG"] = [2, 3, 5],
        ["DRAW"] = [3, 4, 5, 6, 8],
        ["KEY"] = [5, 6, 7, 8, 9],
        ["INT"] = [3, 4],
        ["EXIT"] = [0, 1],
    };

    private static readonly HashSet<string> Operators = [.. "= == <> != < > <= >= + - * / % & | ^ && || =- ~= ~< ~> ~!".Split(' ')];

    private readonly List<Word> words;
    private int at;

    private Oracle(string text) => words = Cut(text);

    private string Next => at < words.Count ? words[at].Text : "";

    public static List<Word> Cut(string text) =>
        [.. Token()
            .Matches(text)
            .Where(match => !match.Value.StartsWith("//", StringComparison.Ordinal))
            .Select(match => new Word(match.Value, match.Index))];

    public static bool Accepts(string text) => new Oracle(text).Commands("");

    [GeneratedRegex("""//.*|"[^"\r\n]*"|%[*\w.]*%(?=\w)|\\\\\w+|(?<!\.)\d+\.\d+|\w+|[<>=!~]=|<>|~[<>!]|&&|\|\||\S""")]
    private static partial Regex Token();

    private bool Take(string text) => Next == text && ++at > 0;

    private bool TakeName() => at < words.Count && words[at].IsName && ++at > 0;

    private bool TakeNumber() => Next is [(>= '0' and <= '9'), ..] or ['\\', '\\', _, ..] && ++at > 0;

    private bool Commands(string end)
    {
        while (!(end.Length == 0 ? at == words.Count : Take(end)))
        {
            if (!Take(";") && !(end == "]" && Take(",")) && !Command(isInline: end == "]"))
            {
                return false;
            }
        }

        return true;
    }

    private bool Command(bool isInline)
    {
        var name = Next.ToUpperInvariant();
        if (!TakeName() || !Take("(") || !(name == "IF" ? Branches() : Arguments(name)) || !Take(")"))
        {
            return false;
        }

        return name switch
        {
            "STYLE" or "SETUP" => Take("{") && Settings(),
            "PAGE" or "FUNC" or "LOOP" => Take("{") && Commands("}"),
            _ => Take(";") || (isInline && Next is "," or "]"),
        };
    }

    private bool Arguments(string command)
    {
        var count = 0;
        var isAppend = command == "FILE" && Next == "\"APPEND\"";
        for (; count == 0 ? Next != ")" : Take(","); count++)
        {
            // The guide lets the third argument of POSN be left blank.
            if (command == "POSN" && count == 2 && Next == ")")
            {
                return true;
            }

            // APPEND may leave out its result, written and count. What FILE's other operations may leave out is not known.
            if (command == "FILE" && Next == "," && (!isAppend || count is 1 or 4 or 5))
            {
                continue;
            }

            if (!Value() || (count == 0 && Take(">") && !Value()))
            {
                return false;
            }
        }

        return ArgumentCounts.TryGetValue(command, out var counts) ? counts.Contains(count) : count > (isAppend ? 6 : 0);
    }

    private bool Branches()
    {
        do
        {
            if (!Value() || (Operators.Contains(Next) && !(Take(Next) && Value())))
            {
                return false;
            }
        }
        while (Take("AND") || Take("OR"));
        return Take("?") && Value() && (!Take(":") || Value());
    }

    private bool Settings()
    {
        while (!Take("}"))
        {
            if (!Take(";") && !(TakeName() && Take("=") && Value() && Take(";")))
            {
                return false;
            }
        }

        return true;
    }

    private bool Value()
    {
        if (Take("["))
        {
            return Commands("]");
        }

        _ = (Next is ['%', _, ..] && Take(Next)) || Take("+") || Take("-");
        if (!TakeName())
        {
            return TakeNumber() || (Next is ['"', .., '"'] && Take(Next));
        }

        while (Take("."))
        {
            if (!TakeName() && !TakeNumber())
            {
                return false;
            }
        }

        return true;
    }
}
