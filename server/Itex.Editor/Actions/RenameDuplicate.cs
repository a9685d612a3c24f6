using System.Globalization;
using Itex.Editor.Renaming;
using Itex.Language.Analysis;
using Itex.Language.Text;

namespace Itex.Editor.Actions;

/// <summary>Gives a free name to the second definition of a name, and to the uses that can only mean that one.</summary>
internal static class RenameDuplicate
{
    public static IEnumerable<SourceAction> For(Caret caret, List<Finding> findings)
    {
        if (findings.Find(finding => finding.Rule.Name == "duplicate-name") is not { } finding)
        {
            return [];
        }

        var name = NextName(caret.Text.ToString(finding.Span), caret);
        var edits = Rename.Apply(caret with { Position = finding.Span.Start }, name).Edits;

        // Where another main file has this definition as its first, a rename changes both, which fixes nothing.
        var definitions = caret.Model.ReferenceAt(caret.Document, finding.Span.Start)?.Symbol?.Declarations ?? [];
        var renamed = definitions.Count(definition => edits.Any(edit =>
            edit.Document.Path == definition.Document.Path && edit.Changes.Any(change => change.Span == definition.Span)));
        return renamed == 1 ? [new($"Rename this one to {Wording.Quote(name)}", ActionKinds.QuickFix, edits) { Finding = finding }] : [];
    }

    /// <summary>A name that ends in a number counts on from it.</summary>
    private static string NextName(string name, Caret caret)
    {
        var stem = name.AsSpan().TrimEnd("0123456789").ToString();
        var digits = name[stem.Length..];
        var number = ushort.TryParse(digits, CultureInfo.InvariantCulture, out var written) ? written : 1;
        return Enumerable.Range(number + 1, int.MaxValue - number - 1)
            .Select(next => stem + next.ToString(CultureInfo.InvariantCulture).PadLeft(digits.Length, '0'))
            .First(candidate => caret.Projects.All(project => project.Model.Find(candidate) is null));
    }
}
