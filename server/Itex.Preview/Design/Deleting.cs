using Itex.Editor.Design;
using Itex.Language.Text;
using Itex.Preview.Messages;

namespace Itex.Preview.Design;

/// <summary>Deletes components, after saying what still uses their names.</summary>
internal static class Deleting
{
    private const string Confirmed = "delete";
    private const int MostPlaces = 50;

    public static void Delete(DesignEdit edit, List<Part> parts, string? answer)
    {
        var commands = parts.ConvertAll(part => part.Source);
        var uses = new ComponentUses(edit.Draft, commands);
        if (uses.Needed is { } needed)
        {
            throw new RefusedEditException(
                $"The program still needs {ComponentUses.Describe(needed)}. Change that line first, and then delete it.");
        }

        var places = uses.InSource.Select(use => (use.Document, use.Span)).Concat(uses.InScenarios).ToList();

        // Any refusal comes before the question. An answer with a question has no edits.
        uses.Remove();
        new PageOrder(edit.Draft, edit.View.Source).Remove(commands);
        new EmptiedBlocks(edit.Draft).Remove();
        if (places.Count > 0 && answer != Confirmed)
        {
            var notes = places.Take(MostPlaces).Select(place => new StatusNote(
                place.Document.Text.Lines.GetLineFromPosition(place.Span.Start).ToString().Trim(),
                Location.Of(place.Document, place.Span)));
            var names = places.Select(place => place.Document.Text.ToString(place.Span)).Distinct().ToList();
            var subject = names is [var name] ? $"{Wording.Quote(name)} is" : $"{names.Count} of these names are";
            var scenarios = places.Count > uses.InSource.Count ? " A scenario that names it fails until you change it." : "";
            var label = uses.InSource.Count > 0 ? "Delete it and the commands that change it" : "Delete it";
            var message = $"{subject} still used in {Wording.Count(places.Count, "place")}.{scenarios}";
            edit.Result = edit.Result with { Question = new(message, [new(Confirmed, label)], [.. notes]) };
            return;
        }

        parts.ForEach(part => edit.Trial.Allow(part.Name));
        edit.Result = edit.Result with { Select = [] };
    }
}
