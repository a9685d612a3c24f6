using System.Buffers;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Text;

namespace Itex.Runtime.Hardware;

/// <summary>The SD card. It starts with the project's files, and what the program adds is kept in memory only.</summary>
internal sealed class Card(Project project)
{
    private readonly OrderedDictionary<string, ArrayBufferWriter<byte>> files = new(StringComparer.OrdinalIgnoreCase);
    private long bytes;

    /// <summary>In the order that they were first written, each under the name that it had then.</summary>
    public IEnumerable<KeyValuePair<string, ArrayBufferWriter<byte>>> Written => files;

    public bool IsWritten(string name) => files.ContainsKey(name);

    /// <summary>Null if it is written; otherwise why it is not.</summary>
    /// <param name="name">As <see cref="AppendPath.Name"/> gives it.</param>
    public PathProblem? Append(string name, ReadOnlySpan<byte> data)
    {
        if (files.TryGetValue(name, out var file))
        {
            Reserve(name, data.Length);
            file.Write(data);
            return null;
        }

        if (files.Count >= RuntimeLimits.CardFiles)
        {
            throw ProgramFaultException.Limit($"Making {Wording.Quote(name)}", RuntimeLimits.CardFiles, "files written on the card");
        }

        if (files.Keys.Any(other => IsInFolder(name, other) || IsInFolder(other, name)))
        {
            return new("uses one name for both a file and a folder", IsCertain: true);
        }

        var start = ReadFromProject(name) ?? [];
        Reserve(name, start.Length + data.Length);
        file = files[name] = new();
        file.Write(start);
        file.Write(data);
        return null;
    }

    /// <summary>Null if the card has no such file.</summary>
    public byte[]? Read(string name) => files.TryGetValue(name, out var file) ? file.WrittenSpan.ToArray() : ReadFromProject(name);

    private static bool IsInFolder(string name, string folder) =>
        name.Length > folder.Length && name[folder.Length] == '/' && name.StartsWith(folder, StringComparison.OrdinalIgnoreCase);

    private static ProgramFaultException Full(string name) =>
        ProgramFaultException.Limit($"The file {Wording.Quote(name)}", RuntimeLimits.CardBytes >> 20, "MiB written on the card");

    private void Reserve(string name, int length)
    {
        if (bytes + length > RuntimeLimits.CardBytes)
        {
            throw Full(name);
        }

        bytes += length;
    }

    private byte[]? ReadFromProject(string name)
    {
        if (project.Resolve(name).Path is not { } path)
        {
            return null;
        }

        try
        {
            using var stream = project.Files.Store.OpenRead(path);
            var content = stream.Length <= RuntimeLimits.CardBytes ? new byte[stream.Length] : throw Full(name);
            stream.ReadExactly(content);
            return content;
        }
        catch (IOException error)
        {
            throw new ProgramFaultException($"The project's file {Wording.Quote(name)} cannot be read. {error.Message}");
        }
    }
}
