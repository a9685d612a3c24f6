using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Runtime;

/// <summary>A file on the simulated card, as it is at one moment.</summary>
/// <param name="Name">From the root of the card, with forward slashes.</param>
public sealed record WrittenFile(string Name, ReadOnlyMemory<byte> Content);

public sealed partial class Simulator
{
    /// <summary>The files that the program has appended to, in the order that it first did. They outlast a power cycle.</summary>
    public ImmutableArray<WrittenFile> WrittenFiles =>
        [.. lasting.Card.Written.Select(file => new WrittenFile(file.Key, file.Value.WrittenMemory))];

    /// <summary>A file on the card, named in any letter case and with or without <c>SDHC/</c>. Null if there is none.</summary>
    internal byte[]? ReadFile(string name)
    {
        var path = AppendPath.Parse(CardPath.Parse(name).Drive == Drive.Sdhc ? name : $"SDHC/{name}");
        return path.Problem is null ? ForCaller(() => lasting.Card.Read(path.Name)) : null;
    }
}
