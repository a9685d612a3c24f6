namespace Itex.Language.Catalogues;

public enum FileUse
{
    Source,
    Image,
    Font,
    Sound,
}

/// <summary>A kind of file that the module reads, named by its extension without the dot.</summary>
public sealed class FileType : Entry
{
    public required FileUse Use { get; init; }
}
