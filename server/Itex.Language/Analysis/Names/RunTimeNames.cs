using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Syntax.Parsing;

namespace Itex.Language.Analysis.Names;

/// <summary>The names that a program shows signs of defining as it runs: through a pointer, or by the commands in a text.</summary>
internal sealed class RunTimeNames
{
    // Stands in a joined text for a part that is known only at run time.
    private const string Gap = "\0";

    private readonly HashSet<string> spelt = [];
    private readonly HashSet<string> stems = [];
    private readonly Unknowns unknowns;
    private readonly bool joinsNames;

    public RunTimeNames(SemanticModel model)
    {
        unknowns = model.Unknowns;
        if (unknowns.CreatesThroughPointer)
        {
            var creators = model.References.Where(use => use is { Slot.Shape: ArgumentShape.NewName, Role: ReferenceRole.Write });
            var pending = new Stack<Reference>(creators);
            var seen = new HashSet<Symbol>();
            while (pending.TryPop(out var use))
            {
                // A target may be a pointer in its turn.
                if (use.Symbol is { IsPointer: true } pointer && seen.Add(pointer))
                {
                    joinsNames |= pointer.HasUnknownTargets;
                    foreach (var target in pointer.Targets)
                    {
                        spelt.Add(target.Name);
                        pending.Push(target);
                    }
                }
            }
        }

        if (unknowns.RunsText)
        {
            foreach (var command in model.Commands)
            {
                AddDefinitionsIn(string.Concat(command.Syntax.Arguments.Select(part => (part as StringSyntax)?.Value ?? Gap)));
            }
        }
    }

    /// <summary>The program spells the name out for that purpose, or joins it from its start and a number.</summary>
    public bool IsLikelyDefined(string name) => spelt.Contains(name)
        || (name is [.., >= '0' and <= '9']
            && (stems.Contains(name.AsSpan().TrimEnd("0123456789").ToString())
                || (MayBeDefined(name) && !unknowns.MayBeBuiltAtRunTime(""))));

    /// <summary>If so, no finding that rests on the visible definitions of the name is certain.</summary>
    public bool MayBeDefined(string name) => spelt.Contains(name) || (joinsNames && unknowns.MayBeBuiltAtRunTime(name));

    private void AddDefinitionsIn(ReadOnlySpan<char> text)
    {
        for (var open = text.IndexOf('('); open >= 0; open = text.IndexOf('('))
        {
            var before = text[..open].TrimEnd();
            text = text[(open + 1)..].TrimStart();
            var (start, end) = (before.Length, 0);
            while (start > 0 && char.IsAsciiLetter(before[start - 1]))
            {
                start--;
            }

            while (end < text.Length && Lexer.IsWordCharacter(text[end]))
            {
                end++;
            }

            if (Catalogue.Commands.Find(before[start..].ToString())?.Forms[0].Slots is
                [{ Shape: ArgumentShape.NewName or ArgumentShape.NewPointer }, ..])
            {
                (text[end..].StartsWith(Gap, StringComparison.Ordinal) ? stems : spelt).Add(text[..end].ToString());
            }
        }
    }
}
