namespace Itex.Language.Configuration;

/// <summary>
/// What PIXX gave for a character. A module may trim the ends of a text, so the character is also measured beside the digit 0.
/// </summary>
/// <param name="Alone">The character by itself.</param>
/// <param name="First">The character, then a 0.</param>
/// <param name="Middle">The character between two 0s.</param>
/// <param name="Last">A 0, then the character.</param>
public readonly record struct CharacterWidths(int Alone, int First, int Middle, int Last);

/// <param name="Height">What PIXY gave for the character by itself.</param>
/// <param name="Trimmed">With <c>xTrim=Y</c>.</param>
/// <param name="Untrimmed">With <c>xTrim=N</c>.</param>
public readonly record struct CharacterSize(int Height, CharacterWidths Trimmed, CharacterWidths Untrimmed)
{
    public const int NumberCount = 9;

    public const int MaxPixels = 4096;

    /// <summary>In the order in which they are sent and stored.</summary>
    public int[] Numbers =>
    [
        Height,
        Trimmed.Alone, Trimmed.First, Trimmed.Middle, Trimmed.Last,
        Untrimmed.Alone, Untrimmed.First, Untrimmed.Middle, Untrimmed.Last,
    ];

    /// <summary>Null unless there are nine, and each can be a size.</summary>
    public static CharacterSize? From(ReadOnlySpan<int> numbers) =>
        numbers.Length == NumberCount && !numbers.ContainsAnyExceptInRange(0, MaxPixels)
            ? new(numbers[0], WidthsIn(numbers[1..]), WidthsIn(numbers[5..]))
            : null;

    private static CharacterWidths WidthsIn(ReadOnlySpan<int> numbers) => new(numbers[0], numbers[1], numbers[2], numbers[3]);
}
