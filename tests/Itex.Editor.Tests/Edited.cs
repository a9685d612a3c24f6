using Itex.Language.Projects;

namespace Itex.Editor.Tests;

/// <summary>Applies a feature's edits to a <see cref="Fixture"/>.</summary>
public static class Edited
{
    public static Workspace Workspace(Workspace before, IEnumerable<FileEdit> edits) => edits.Aggregate(
        before,
        (workspace, edit) => workspace.WithUnsavedText(edit.Document.Path, edit.Document.Text.WithChanges(edit.Changes)));

    /// <summary>Every file must then be as in <paramref name="expected"/>, which is written as a fixture too.</summary>
    public static void Gives(Fixture fixture, IEnumerable<FileEdit> edits, string expected)
    {
        var wanted = Fixture.Parse(expected);
        Assert.That(Show(fixture, Workspace(fixture.Workspace, edits)), Is.EqualTo(Show(wanted, wanted.Workspace)));
    }

    private static string Show(Fixture fixture, Workspace workspace) =>
        string.Concat(fixture.Paths.Select(path => $"//- {path.Name}\n{workspace.Files.DocumentOf(path).Text}"));
}
