using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Language.Syntax;

namespace Itex.Runtime.Probing;

/// <summary>What <c>itex probe</c> puts on a card for a project: the fonts, the characters to measure, and the program.</summary>
public sealed class ProbeCard
{
    /// <exception cref="IOException">With a message for the user: a font cannot be read, or there is too much to measure.</exception>
    public ProbeCard(Workspace workspace, Project project, string port)
    {
        Project = project;
        Fonts = [.. ProbeFont.AllOf(workspace, project).DistinctBy(font => font.Key)];
        Characters = CharactersOf(project);
        if (Fonts.Count * Characters.Count > RuntimeLimits.ProbeMeasurements)
        {
            throw new IOException(
                $"{Fonts.Count} fonts with {Characters.Count} characters each are more than the probe's limit of "
                + $"{RuntimeLimits.ProbeMeasurements} measurements. Move the fonts that you do not use out of the project.");
        }

        Program = new ProbeProgram(port, Question.All, Fonts, Characters).ToString();
    }

    /// <summary>The serial ports. The others are buses, on which a module must not start to send by itself.</summary>
    public static ImmutableArray<string> Ports { get; } = ["RS2", "RS4", "AS1", "AS2", "DBG", "USB"];

    public Project Project { get; }

    public IReadOnlyList<ProbeFont> Fonts { get; }

    public IReadOnlyList<int> Characters { get; }

    /// <summary>The file that the project's module starts from.</summary>
    public string MainFile => Project.Module.MainFiles[0];

    internal string Program { get; }

    /// <summary>20 to FF, those that have a named escape, and the others in the project's texts.</summary>
    private static List<int> CharactersOf(Project project)
    {
        var texts = project.Model.Commands.SelectMany(command => StringsIn(command.Syntax)).Select(text => text.Value);
        var beyondBytes = texts.Concat(Catalogue.Escapes.Select(escape => escape.Character ?? ""))
            .SelectMany(text => text)
            .Where(character => character > 0xFF && !char.IsSurrogate(character))
            .Select(character => (int)character);
        return [.. Enumerable.Range(0x20, 0x100 - 0x20), .. beyondBytes.Distinct().Order()];
    }

    private static IEnumerable<StringSyntax> StringsIn(CommandSyntax command) => command.Arguments
        .Select(argument => argument is WrapperSyntax { ChildCount: 1 } wrapper ? wrapper.ChildAt(0) : argument)
        .OfType<StringSyntax>();
}
