using Itex.Language.Catalogues;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Entities;

/// <param name="picture">Null for an image that the system setup's <c>ignore</c> skipped.</param>
internal sealed class LibraryImage(string name, Picture? picture) : Entity(name, EntityKinds.LibraryImage)
{
    public Picture? Picture { get; } = picture;
}

internal sealed class LibraryFont(string name, int height) : Entity(name, EntityKinds.LibraryFont)
{
    public int Height { get; } = height;
}

internal sealed class LibrarySound(string name) : Entity(name, EntityKinds.LibrarySound);
