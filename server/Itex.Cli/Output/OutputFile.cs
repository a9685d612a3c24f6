using Itex.Cli.Hosting;
using Itex.Language.Files;

namespace Itex.Cli.Output;

internal static class OutputFile
{
    /// <summary>Writes a file that the call asked for, making its folder. A failure ends the command.</summary>
    public static void Write(FilePath file, byte[] content)
    {
        try
        {
            Directory.CreateDirectory(file.Parent!.Value);
            AtomicFile.Write(file, content);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"'{Inputs.Display(file)}' cannot be written. {error.Message}");
        }
    }
}
