namespace Itex.Language.Semantics;

/// <summary>
/// Tells a likely typo from another word. Words under four letters get no guess, those up to seven may be one edit off, and longer
/// ones two. Swapped neighbours are one edit. A difference in digits or letter case alone is no typo.
/// </summary>
public static class NearMiss
{
    /// <summary>The nearest of a short list, the first of equals. For all of a project's names use <see cref="NearMissIndex"/>.</summary>
    public static string? Find(string word, IEnumerable<string> candidates)
    {
        (string? Word, int Edits) best = (null, int.MaxValue);
        foreach (var candidate in candidates)
        {
            if (Edits(word, candidate) is { } edits && edits < best.Edits)
            {
                best = (candidate, edits);
            }
        }

        return best.Word;
    }

    /// <summary>How many edits make the word the candidate, or null if it is no near miss.</summary>
    public static int? Edits(string word, string candidate)
    {
        var most = MostEdits(word.Length);
        for (var edits = 1; edits <= most && Math.Abs(word.Length - candidate.Length) <= most; edits++)
        {
            if (IsWithin(word, candidate, edits))
            {
                return Skeleton(word) == Skeleton(candidate) ? null : edits;
            }
        }

        return null;
    }

    internal static int MostEdits(int length) => length switch
    {
        < 4 => 0,
        < 8 => 1,
        _ => 2,
    };

    /// <summary>The word in capitals, without its digits.</summary>
    internal static string Skeleton(string word)
    {
        var letters = word.Length <= 128 ? stackalloc char[word.Length] : new char[word.Length];
        var length = 0;
        foreach (var c in word)
        {
            if (!char.IsAsciiDigit(c))
            {
                letters[length++] = char.ToUpperInvariant(c);
            }
        }

        return letters[..length].ToString();
    }

    private static bool IsWithin(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int edits)
    {
        while (!a.IsEmpty && !b.IsEmpty && Same(a[0], b[0]))
        {
            a = a[1..];
            b = b[1..];
        }

        if (a.IsEmpty || b.IsEmpty)
        {
            return a.Length + b.Length <= edits;
        }

        return edits-- > 0
            && (IsWithin(a[1..], b[1..], edits)
                || IsWithin(a[1..], b, edits)
                || IsWithin(a, b[1..], edits)
                || (a.Length > 1 && b.Length > 1 && Same(a[0], b[1]) && Same(a[1], b[0]) && IsWithin(a[2..], b[2..], edits)));
    }

    private static bool Same(char a, char b) => a == b || char.ToUpperInvariant(a) == char.ToUpperInvariant(b);
}
