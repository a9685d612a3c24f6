using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax;

public enum Drive
{
    /// <summary>The path has no prefix that the module knows.</summary>
    None,
    Sdhc,
    Nand,

    /// <summary>Arrives over a port, so it is never in the project.</summary>
    External,
}

/// <summary><c>name=value</c> after a path's question mark. Without the <c>=</c> the value is null.</summary>
public sealed record PathOption(string Name, TextSpan NameSpan, string? Value, TextSpan ValueSpan);

/// <summary>A path as the module reads it: <c>SDHC/logo.bmp?scale=50&amp;rotate=90</c>.</summary>
/// <param name="Name">The file, with any folders, after the drive.</param>
public sealed record CardPath(Drive Drive, string Name, TextSpan NameSpan, ImmutableArray<PathOption> Options)
{
    public static CardPath Parse(StringSyntax syntax) => Parse(syntax.Raw, syntax.ContentSpan.Start);

    /// <summary>
    /// Reads text that starts at <paramref name="offset"/> in its file. Escapes stay as written, since a colour option is a hex number.
    /// </summary>
    public static CardPath Parse(string text, int offset = 0)
    {
        var query = text.IndexOf('?');
        var whole = Trimmed(text, 0, query < 0 ? text.Length : query);
        var slash = text.IndexOf('/', whole.Start, whole.Length);
        var drive = slash < 0 ? Drive.None : text[whole.Start..slash].ToUpperInvariant() switch
        {
            "SDHC" => Drive.Sdhc,
            "NAND" => Drive.Nand,
            "EXT" => Drive.External,
            _ => Drive.None,
        };
        var start = drive == Drive.None ? whole.Start : slash + 1;
        return new(
            drive, text[start..whole.End], new(offset + start, whole.End - start), query < 0 ? [] : ParseOptions(text, query + 1, offset));
    }

    /// <summary>The last value given for an option.</summary>
    public string? Option(string name) =>
        Options.LastOrDefault(option => option.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value;

    private static ImmutableArray<PathOption> ParseOptions(string text, int start, int offset)
    {
        var options = ImmutableArray.CreateBuilder<PathOption>();
        while (start <= text.Length)
        {
            var end = text.IndexOf('&', start) is var next and >= 0 ? next : text.Length;
            var equals = text.IndexOf('=', start, end - start);
            var name = Trimmed(text, start, equals < 0 ? end : equals);
            var value = Trimmed(text, equals < 0 ? end : equals + 1, end);
            options.Add(new(
                text[name.Start..name.End],
                new(offset + name.Start, name.Length),
                equals < 0 ? null : text[value.Start..value.End],
                new(offset + value.Start, value.Length)));
            start = end + 1;
        }

        return options.ToImmutable();
    }

    private static TextSpan Trimmed(string text, int start, int end)
    {
        var part = text.AsSpan(start, end - start);
        return new(end - part.TrimStart().Length, part.Trim().Length);
    }
}
