using Itex.Cli.Hosting;
using Itex.Language.Files;
using Itex.Language.Fixing;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Output;

internal static class Rewrite
{
    /// <summary>Prints the changes as a diff. For a link it names the target, since git would patch the link itself.</summary>
    public static void ShowDiff(SourceDocument document, IReadOnlyList<TextChange> changes)
    {
        var disk = DiskFileStore.Instance;
        var file = disk.RealPathOf(document.Path).RelativeTo(disk.RealPathOf(FilePath.From(".")));
        UnifiedDiff.Write(Terminal.Out, file, document, changes);
    }

    /// <summary>Saves the changes, or says on stderr why not, so that the other files still get theirs.</summary>
    public static bool TrySave(SourceDocument document, IEnumerable<TextChange> changes)
    {
        try
        {
            SourceWriter.Save(document, changes);
            return true;
        }
        catch (IOException error)
        {
            Terminal.Complain($"'{Inputs.Display(document.Path)}' cannot be written, and is left as it was. {error.Message}");
            return false;
        }
    }
}
