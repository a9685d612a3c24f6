using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using Itex.Language.Files;
using Itex.Language.Text;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Rendering.Text;

/// <summary>The bundled stand-in, and the TrueType files that a project names in its place.</summary>
/// <param name="bundled">Asked late, so that a run that measures and draws nothing does not load Skia.</param>
internal sealed class StandInFonts(IFileStore files, Func<StandInFont?> bundled)
{
    private readonly ConcurrentDictionary<FilePath, Loaded> loaded = [];

    /// <summary>The bundled one stands in for a file that cannot be used. Null in a build that has none.</summary>
    public StandInFont? For(TextFont font) => LoadedFor(font)?.Font ?? bundled();

    /// <inheritdoc cref="IMediaMetrics.LackOf"/>
    public string? LackOf(string text, TextFont font)
    {
        if (LoadedFor(font) is { Problem: { } problem } unusable)
        {
            return $"{Wording.Quote(unusable.File.Path.Name)} cannot be used. {problem}";
        }

        if (For(font) is not { } standIn)
        {
            return null;
        }

        foreach (var character in text.EnumerateRunes())
        {
            if (!Rune.IsControl(character) && !standIn.Has(character))
            {
                var owner = font.TrueType is { } file ? Wording.Quote(file.Path.Name) : "The stand-in font";
                return string.Create(CultureInfo.InvariantCulture, $"{owner} lacks the character U+{character.Value:X4}.");
            }
        }

        return null;
    }

    private Loaded? LoadedFor(TextFont font)
    {
        if (font.TrueType is not { } file)
        {
            return null;
        }

        return loaded.TryGetValue(file.Path, out var known) && known.File == file ? known : loaded[file.Path] = Load(file);
    }

    private Loaded Load(TrueTypeFile file)
    {
        try
        {
            using var stream = files.OpenRead(file.Path);
            if (stream.Length > RuntimeLimits.TrueTypeBytes)
            {
                return new(file, null, $"It is larger than {RuntimeLimits.TrueTypeBytes / (1024 * 1024)} MB.");
            }

            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return new(file, new(bytes, bundled()), null);
        }
        catch (Exception exception) when (exception is IOException or InvalidDataException)
        {
            return new(file, null, exception.Message);
        }
    }

    private sealed record Loaded(TrueTypeFile File, StandInFont? Font, string? Problem);
}
