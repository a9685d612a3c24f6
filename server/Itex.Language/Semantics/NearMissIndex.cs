namespace Itex.Language.Semantics;

/// <summary>
/// Finds near misses among many names without comparing with each.
/// Names are grouped by their letters, since projects number their names (<c>txt1</c>, <c>txt2</c>…), and the groups form a trie.
/// </summary>
public sealed class NearMissIndex
{
    // Longer words are no typos of one another worth finding, and would make the trie as deep as they are long.
    private const int LongestName = 100;
    private const int SmallGroup = 32;

    private readonly Node root = new('\0');
    private readonly Dictionary<string, string> byAnyCase = new(StringComparer.OrdinalIgnoreCase);

    public NearMissIndex(IEnumerable<string> names)
    {
        byAnyCase.EnsureCapacity(names.TryGetNonEnumeratedCount(out var count) ? count : 0);
        foreach (var name in names)
        {
            byAnyCase.TryAdd(name, name);
            if (name.Length <= LongestName)
            {
                Add(name);
            }
        }
    }

    /// <summary>A name that differs from this one in letter case at most.</summary>
    public string? FindInAnyCase(string word) => byAnyCase.GetValueOrDefault(word);

    /// <summary>The nearest name that <paramref name="accepts"/> lets through.</summary>
    public string? Find(string word, Func<string, bool>? accepts = null)
    {
        var most = NearMiss.MostEdits(word.Length);
        var (letters, digits) = (NearMiss.Skeleton(word), DigitsOf(word));
        for (var edits = 1; edits <= most && word.Length <= LongestName; edits++)
        {
            var groups = new List<Node>();
            Collect(root, letters, edits, groups);
            var names = groups.Distinct()
                .SelectMany(group => Candidates(group, digits, edits))
                .Where(name => NearMiss.Edits(word, name) <= edits);
            if (names.Where(name => accepts?.Invoke(name) != false).Min(StringComparer.Ordinal) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private static string DigitsOf(string word)
    {
        var digits = word.Length <= LongestName ? stackalloc char[word.Length] : new char[word.Length];
        var length = 0;
        foreach (var c in word)
        {
            if (char.IsAsciiDigit(c))
            {
                digits[length++] = c;
            }
        }

        return digits[..length].ToString();
    }

    // A near miss changes a letter, which leaves at most one edit for the digits, or a letter typed for a digit.
    private static IEnumerable<string> Candidates(Node group, string digits, int edits) => group.ByDigits!.Count <= SmallGroup
        ? group.ByDigits.Values.SelectMany(names => names)
        : Neighbours(digits, edits).SelectMany(key => group.ByDigits.GetValueOrDefault(key) ?? []);

    private static IEnumerable<string> Neighbours(string digits, int edits)
    {
        yield return digits;
        for (var i = 0; i <= digits.Length; i++)
        {
            var (before, after) = (digits[..i], digits[i..]);
            yield return after.Length > 0 ? before + after[1..] : digits;
            yield return after.Length > 1 ? $"{before}{after[1]}{after[0]}{after[2..]}" : digits;
            for (var digit = '0'; digit <= '9'; digit++)
            {
                yield return before + digit + after;
                yield return after.Length > 0 && edits > 1 ? before + digit + after[1..] : digits;
            }
        }
    }

    private static void Collect(Node node, ReadOnlySpan<char> rest, int edits, List<Node> groups)
    {
        if (rest.IsEmpty && node.ByDigits is not null)
        {
            groups.Add(node);
        }

        if (edits > 0 && !rest.IsEmpty)
        {
            Collect(node, rest[1..], edits - 1, groups);
        }

        for (var child = node.FirstChild; child is not null; child = child.Sibling)
        {
            var matches = !rest.IsEmpty && child.Letter == rest[0];
            if (matches || (edits > 0 && !rest.IsEmpty))
            {
                Collect(child, rest[1..], matches ? edits : edits - 1, groups);
            }

            if (edits > 0)
            {
                Collect(child, rest, edits - 1, groups);
                if (rest.Length > 1 && child.Letter == rest[1] && child.Child(rest[0]) is { } swapped)
                {
                    Collect(swapped, rest[2..], edits - 1, groups);
                }
            }
        }
    }

    private void Add(string name)
    {
        var node = root;
        foreach (var letter in NearMiss.Skeleton(name))
        {
            node = node.Child(letter) ?? (node.FirstChild = new(letter) { Sibling = node.FirstChild });
        }

        var digits = DigitsOf(name);
        if (!(node.ByDigits ??= []).TryGetValue(digits, out var names))
        {
            node.ByDigits[digits] = names = new(1);
        }

        names.Add(name);
    }

    private sealed class Node(char letter)
    {
        public char Letter => letter;

        public Node? FirstChild { get; set; }

        public Node? Sibling { get; init; }

        public Dictionary<string, List<string>>? ByDigits { get; set; }

        public Node? Child(char wanted)
        {
            var child = FirstChild;
            while (child is not null && child.Letter != wanted)
            {
                child = child.Sibling;
            }

            return child;
        }
    }
}
