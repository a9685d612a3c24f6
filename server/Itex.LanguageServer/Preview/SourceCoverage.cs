using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Runtime.Coverage;
using Microsoft.CodeAnalysis.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace Itex.LanguageServer.Preview;

/// <param name="Range">What the branch runs. Where nothing is written for it, the test.</param>
internal sealed record BranchHits(string Label, Range Range, long Hits);

/// <param name="Range">Without a body in braces, whose commands have counts of their own.</param>
internal sealed record CommandHits(Range Range, long Hits, IReadOnlyList<BranchHits> Branches);

/// <param name="Range">Its name.</param>
internal sealed record FunctionHits(string Name, Range Range, long Hits);

/// <summary>What a scenario reached in one source file, as an editor marks it.</summary>
internal sealed record SourceCoverage(DocumentUri Uri, IReadOnlyList<CommandHits> Commands, IReadOnlyList<FunctionHits> Functions)
{
    public static SourceCoverage Of(FileCoverage file, Snapshot snapshot)
    {
        var branches = file.PointsOf(CoverageKind.Then, CoverageKind.Else).ToLookup(branch => branch.Point.Location.Span, BranchOf);
        var commands = file.PointsOf(CoverageKind.Command)
            .Select(command => new CommandHits(HeadOf(command.Point.Command), command.Hits, [.. branches[command.Point.Location.Span]]));
        return new(snapshot.UriOf(file.File), [.. commands], [.. file.PointsOf(CoverageKind.Function).Select(FunctionOf)]);
    }

    private static Range HeadOf(BoundCommand command)
    {
        var syntax = command.Syntax;
        var hasHead = syntax.Body is not null && !syntax.CloseParen.IsMissing;
        return RangeOf(command.Document, hasHead ? TextSpan.FromBounds(syntax.Span.Start, syntax.CloseParen.End) : syntax.Span);
    }

    private static FunctionHits FunctionOf(CountedPoint function)
    {
        var command = function.Point.Command;
        var name = command.Syntax.Arguments.FirstOrDefault()?.Span ?? command.Syntax.NameToken.Span;
        return new(function.Point.Name, RangeOf(command.Document, name), function.Hits);
    }

    private static BranchHits BranchOf(CountedPoint branch)
    {
        var command = branch.Point.Command;
        var choice = command.Syntax.Arguments.FirstOrDefault() as ConditionalSyntax;
        var holds = branch.Point.Kind == CoverageKind.Then;
        var written = holds ? choice?.Then : choice?.Else;
        var span = (written ?? choice?.Test)?.Span ?? command.Syntax.Span;
        return new(holds ? "true" : "false", RangeOf(command.Document, span), branch.Hits);
    }

    private static Range RangeOf(SourceDocument document, TextSpan span) => document.Text.Lines.GetLinePositionSpan(span).ToRange();
}
