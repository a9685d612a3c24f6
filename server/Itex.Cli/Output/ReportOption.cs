using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Language.Catalogues;
using Itex.Language.Files;

namespace Itex.Cli.Output;

/// <summary>An option that names a file to write a report to.</summary>
internal sealed class ReportOption : Option<string?>
{
    private readonly string example;

    /// <param name="example">A usual name for the file.</param>
    public ReportOption(string name, string description, string example)
        : base(name)
    {
        this.example = example;
        Description = description;
        HelpName = "FILE";
    }

    /// <summary>Null if the option is not given.</summary>
    /// <exception cref="CommandException">It names a folder, or what may be a file of a project.</exception>
    public FilePath? FileIn(ParseResult call)
    {
        if (call.GetValue(this) is not { } given)
        {
            return null;
        }

        // With its file left out, the option would take the next word, such as a scenario or a source file, and replace it.
        var file = Inputs.PathFrom(given);
        var isProjectFile = file.IsSource || file.HasExtension(".json") || Catalogue.FindFileType(file.Value) is not null;
        if (isProjectFile || Directory.Exists(file.Value))
        {
            throw new CommandException($"{Name} takes the file to write the report to, such as {example}, not '{Inputs.Display(file)}'.");
        }

        return file;
    }
}
