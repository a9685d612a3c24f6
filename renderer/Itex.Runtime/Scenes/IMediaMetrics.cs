using Itex.Language.Files;
using Itex.Language.Images;

namespace Itex.Runtime.Scenes;

/// <summary>The sizes that the interpreter needs in order to place things, from whoever will draw them.</summary>
public interface IMediaMetrics
{
    /// <summary>Null when the file cannot be read, or is no image.</summary>
    ImageHeader? HeaderOf(FilePath file);

    /// <summary>The width in pixels of one row without control codes. It is the sum of its characters' widths.</summary>
    int WidthOf(ReadOnlySpan<char> text, TextFont font);

    /// <summary>A sentence that says why the stand-in cannot draw a text. Null if it can.</summary>
    string? LackOf(string text, TextFont font) => null;
}

/// <summary>Metrics that need no font: every character is half as wide as its row is high.</summary>
/// <param name="open">Opens a file; it may give null or throw an I/O error.</param>
public sealed class FixedPitchMetrics(Func<FilePath, Stream?> open) : IMediaMetrics
{
    public ImageHeader? HeaderOf(FilePath file)
    {
        try
        {
            using var stream = open(file);
            return stream is null ? null : ImageHeader.Read(stream);
        }
        catch (IOException)
        {
            return null;
        }
    }

    public int WidthOf(ReadOnlySpan<char> text, TextFont font)
    {
        var width = 0;
        foreach (var _ in text.EnumerateRunes())
        {
            width += font.RowHeight / 2;
        }

        return width;
    }
}
