using Itex.Language.Files;

namespace Itex.Editor.Describing;

/// <summary>A part of a description. Its text is never markup, so it can hold what the user wrote.</summary>
public abstract record Part;

public sealed record CodePart(string Code) : Part;

public sealed record TextPart(string Text) : Part;

/// <param name="Rows">The headings first.</param>
public sealed record TablePart(IReadOnlyList<string[]> Rows) : Part;

/// <summary>Something that only an editor with pictures shows.</summary>
public abstract record PicturePart : Part;

public sealed record ImagePart(FilePath File) : PicturePart;

public sealed record SwatchPart(uint Argb) : PicturePart;

/// <summary>A description, for a hover or a list.</summary>
public sealed class Article(params IEnumerable<Part?> parts)
{
    public ImmutableArray<Part> Parts { get; } =
        [.. parts.OfType<Part>().Where(part => part is not (TextPart { Text: "" } or TablePart { Rows.Count: < 2 }))];

    public static Article Of(string text) => new(new TextPart(text));

    public Article With(params IEnumerable<Part?> more) => new([.. Parts, .. more]);

    /// <summary>As plain text.</summary>
    public override string ToString() => string.Join("\n\n", Parts.Where(part => part is not PicturePart).Select(part => part switch
    {
        CodePart code => code.Code,
        TablePart table => string.Join(
            '\n',
            table.Rows.Skip(1).Select(row => $"{row[0]}: {string.Join(", ", row.Skip(1).Where(cell => cell != ""))}")),
        _ => ((TextPart)part).Text,
    }));
}
