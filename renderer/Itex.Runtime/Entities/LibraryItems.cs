using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Entities;

/// <param name="picture">Null for an image that the system setup's <c>ignore</c> skipped.</param>
internal sealed class LibraryImage(string name, Picture? picture) : Entity(name, EntityKinds.LibraryImage)
{
    public Picture? Picture { get; } = picture;
}

/// <param name="source">The path of its file, or the name of a built-in font.</param>
internal sealed class LibraryFont(string name, string source) : Entity(name, EntityKinds.LibraryFont)
{
    public string Source { get; } = source;

    public required int Height { get; init; }

    public MeasuredFont? Measured { get; init; }

    public TrueTypeFile? TrueType { get; init; }

    public TextFont With(int size, bool isCompressed) =>
        new(Height, size, isCompressed) { Widths = Measured?.WidthsFor(isTrimmed: !isCompressed), TrueType = TrueType };
}

internal sealed class LibrarySound(string name) : Entity(name, EntityKinds.LibrarySound);
