using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Tests;

/// <summary>Runs a feature on a <see cref="Fixture"/>, so that a test reads as a small iTex program.</summary>
public static class Check
{
    /// <summary>The caret at <c>$0</c>, or at the start of the first file.</summary>
    public static Caret At(string marked) => At(Fixture.Parse(marked), marked.Contains("$0", StringComparison.Ordinal));

    public static Caret At(Fixture fixture, bool hasCursor = true) =>
        Caret.In(fixture.Workspace, fixture.File, hasCursor ? fixture.Cursor : 0)!;

    /// <summary>The feature must give exactly the ranges marked <c>// ^^^</c>, each with the note after its carets.</summary>
    public static void Marks(string marked, Func<Caret, IEnumerable<(FilePath File, TextSpan Span, string Note)>> feature)
    {
        var fixture = Fixture.Parse(marked);
        var actual = feature(At(fixture, marked.Contains("$0", StringComparison.Ordinal)));
        Assert.That(
            actual.Select(mark => Show(fixture, mark.File, mark.Span, mark.Note)),
            Is.EquivalentTo(fixture.Annotations.Select(mark => Show(fixture, mark.File, mark.Span, mark.Note))));
    }

    private static string Show(Fixture fixture, FilePath file, TextSpan span, string note)
    {
        var text = fixture.Workspace.Files.DocumentOf(file).Text;
        var start = text.Lines.GetLinePosition(span.Start);
        return $"{file.Name}:{start.Line + 1}:{start.Character + 1} '{text.ToString(span)}' {note}";
    }
}
