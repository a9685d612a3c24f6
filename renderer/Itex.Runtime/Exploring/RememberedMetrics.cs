using System.Collections.Concurrent;
using Itex.Language.Files;
using Itex.Language.Images;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Exploring;

/// <summary>Reads each image's header once, not at every start-up of a search.</summary>
internal sealed class RememberedMetrics(IMediaMetrics metrics) : IMediaMetrics
{
    private readonly ConcurrentDictionary<FilePath, ImageHeader?> headers = new();

    public ImageHeader? HeaderOf(FilePath file) => headers.GetOrAdd(file, metrics.HeaderOf);

    public int WidthOf(ReadOnlySpan<char> text, TextFont font) => metrics.WidthOf(text, font);
}
