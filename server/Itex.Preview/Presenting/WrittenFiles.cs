using System.Text;
using Itex.Preview.Messages;
using Itex.Runtime;

namespace Itex.Preview.Presenting;

/// <summary>The ends of the files that the program has appended to. The work does not grow with their length.</summary>
internal static class WrittenFiles
{
    private const int MostFiles = 20;
    private const int MostBytes = 4 << 10;

    public static FilesSection Of(ImmutableArray<WrittenFile> files) =>
        new([.. files.TakeLast(MostFiles).Select(EndOf)], Math.Max(0, files.Length - MostFiles));

    private static FileEnd EndOf(WrittenFile file)
    {
        var content = file.Content.Span;
        var end = content;
        if (content.Length > MostBytes)
        {
            // Half a line would read as a wrong record, so the text starts at a whole one where there is any.
            end = content[^MostBytes..];
            end = end[(end[..^1].IndexOf((byte)'\n') + 1)..];
        }

        var lines = Encoding.Latin1.GetString(end).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return new(file.Name, content.Length, string.Join('\n', lines.Select(Escaping.Visible)), content.Length - end.Length);
    }
}
