using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Commands;

/// <summary>INC and LIB.</summary>
internal static class FileCommands
{
    public static Action Include(Call call) => call.Each(index =>
    {
        var (machine, written) = (call.Machine, call.PathAt(index));
        (FilePath File, Block Block)? last = null;
        return () =>
        {
            var text = written.Read().ToString();
            var (path, project) = (CardPath.Parse(text), machine.Project);
            if (path.Drive == Drive.Sdhc && machine.Lasting.Card.IsWritten(path.Name))
            {
                throw new NotSimulatedException($"Including '{text}', which the program has written,");
            }

            var resolution = project.Resolve(path);
            var file = resolution.Path ?? throw (Entities.Library.MayBeOnModule(path, resolution)
                ? new NotSimulatedException($"'{text}', which is not in the project,")
                : Entities.Library.NotFound(text, resolution));
            var deepest = Catalogue.Limit("includeDepth").Value;
            if (machine.Scheduler.Current!.Frames.Count(frame => frame.Kind == FrameKind.File) > deepest)
            {
                throw ProgramFaultException.Documented(
                    DocumentedFact.IncludeDepth, $"'{text}' is more than {deepest} levels of INC below the main file.");
            }

            if (call.Arguments[index] is StringSyntax literal && project.IncludeOf(literal)?.Status == IncludeStatus.PastSizeLimit)
            {
                throw ProgramFaultException.Limit(
                    $"Reading '{text}'", Language.Limits.ProjectTokens, "names, values and marks in a project");
            }

            if (last?.File != file)
            {
                last = (file, Blocks.OfFile(project.Files.DocumentOf(file), machine));
            }

            machine.Scheduler.Call(new(last.Value.Block, FrameKind.File, file.Name));
        };
    });

    public static Action Library(Call call)
    {
        var (name, path) = (call.NewName(), call.PathAt(1));
        return () => call.Machine.Names.Define(call.Machine.Library.Load(name(), path.Read().ToString()));
    }
}
