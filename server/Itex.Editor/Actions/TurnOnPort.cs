using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>Sets <c>rxi</c> or <c>txi</c> to Y, for a port that the program uses while that is off.</summary>
internal static class TurnOnPort
{
    public static IEnumerable<SourceAction> For(Caret caret, Finding finding)
    {
        var parameter = finding.Rule.Name switch
        {
            "port-not-receiving" => "rxi",
            "port-not-sending" => "txi",
            _ => null,
        };
        if (parameter is null || caret.Model.ReferenceAt(caret.Document, finding.Span.Start) is not { BuiltIn: { } builtIn } use)
        {
            return [];
        }

        var port = builtIn.Port ?? builtIn.Name;
        if (EditFor(caret.Model, use, port, parameter) is not var (document, change))
        {
            return [];
        }

        var where = document.Path == caret.Document.Path ? "" : $" in {document.Path.Name}";
        return [new($"Set {parameter} = Y for {port}{where}", ActionKinds.QuickFix, document, [change]) { Finding = finding }];
    }

    private static (SourceDocument Document, TextChange Change)? EditFor(SemanticModel model, Reference use, string port, string parameter)
    {
        // No SETUP could undo what a LOAD does later.
        if (model.References.Any(name => name.BuiltIn?.Name == port && Loads(name, parameter)))
        {
            return null;
        }

        var setups = model.Commands.Where(command => command.Is("SETUP") && command.Table?.Name == port).ToList();
        var certain = setups.FindAll(setup => setup is { RunsAtStartUp: true, IsConditional: false });
        var candidates = certain.Count > 0 ? certain : setups;
        if (candidates.SelectMany(setup => setup.Settings).LastOrDefault(setting => setting.Parameter?.Name == parameter) is { } off)
        {
            return (off.Owner.Document, new(off.Syntax.Value.Span, "Y"));
        }

        var line = $"{parameter} = Y;";
        if (candidates is [.., var last])
        {
            return last.Syntax.Body is { } body ? (last.Document, AddSetting(last, body, line)) : null;
        }

        var place = DefinitionPlace.Before(DefinitionPlace.TopOf(use.Command));
        return (place.Document, place.Insert([$"SETUP({port})", "{", place.Indent + line, "}"]));
    }

    private static bool Loads(Reference port, string parameter) =>
        port is { Role: ReferenceRole.Write, Syntax.Parent: MemberAccessSyntax { Members: [NameSyntax member] } }
        && member.Name.Equals(parameter, StringComparison.OrdinalIgnoreCase);

    /// <summary>At the end of the body: on a line of its own if the closing brace has one.</summary>
    private static TextChange AddSetting(BoundCommand setup, BlockSyntax body, string line)
    {
        var text = setup.Document.Text;
        if (body.Statements is [.., { Terminator.IsMissing: true } unended])
        {
            return new(new(unended.Span.End, 0), $"; {line}");
        }

        if (!text.StartsLine(body.Close.Start))
        {
            var end = body.Statements is [.., var last] ? last.Span.End : body.Open.End;
            var gap = end == body.Close.Start ? " " : "";
            return new(new(end, 0), $" {line}{gap}");
        }

        var indent = body.Statements is [var first, ..] && text.StartsLine(first.Span.Start)
            ? IndentAt(text, first.Span.Start)
            : IndentAt(text, body.Close.Start) + DefinitionPlace.Before(setup).Indent;
        var lineStart = text.Lines.GetLineFromPosition(body.Close.Start).Start;
        return new(new(lineStart, 0), indent + line + text.LineBreakAt(body.Open.Start));
    }

    private static string IndentAt(SourceText text, int position) =>
        text.ToString(TextSpan.FromBounds(text.Lines.GetLineFromPosition(position).Start, position));
}
