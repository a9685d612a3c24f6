using System.Text;
using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Fixing;

public static class SourceWriter
{
    /// <summary>
    /// Saves changes to a document read from the disk. Every other byte stays, and the file is replaced whole or not at all.
    /// </summary>
    /// <exception cref="IOException">The file is as it was, and the message says why.</exception>
    public static void Save(SourceDocument document, IEnumerable<TextChange> changes)
    {
        var current = SourceDocument.Read(DiskFileStore.Instance, document.Path);
        if (current.Problem is not null || current.Text.ToString() != document.Text.ToString())
        {
            throw new IOException("It was changed or deleted after it was read.");
        }

        try
        {
            AtomicFile.Write(document.Path, current.Encoding.Encode(document.Text.WithChanges(changes).ToString()));
        }
        catch (EncoderFallbackException error)
        {
            throw new IOException("The change needs a character that the file's encoding lacks.", error);
        }
    }
}
