using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Commands;

/// <summary>Where syntax came from, and the module that runs it.</summary>
/// <param name="Document">Null for text from a variable or a port.</param>
internal sealed record Origin(SourceDocument? Document, Machine Machine)
{
    public ProgramLocation? At(TextSpan span) => Document is null ? null : new(Document, span);

    public BoundCommand? CommandOf(CommandSyntax syntax) => Document is null ? null : Machine.Project.Model.CommandOf(syntax);

    public Block BlockOf(BlockSyntax? syntax) => new(() => Blocks.InstructionsOf(syntax?.Statements ?? [], this, []));
}
