using Itex.Editor.Design;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Preview.Messages;

namespace Itex.Preview.Design;

/// <summary>The style of a page or component, with every parameter that the catalogue gives it.</summary>
internal sealed class StyleProperties(DesignEdit edit, BoundCommand user)
{
    private const string OnlyThis = "one";
    private const string All = "all";
    private const int MostPlaces = 50;

    private SemanticModel Model => edit.Draft.Model;

    private string Name => user.Declaration!.Name;

    private string Noun => user.Is("PAGE") ? "page" : "component";

    public (PropertyGroup Header, IEnumerable<PropertyRow> Rows) Group(string title)
    {
        if (user.Style is not { Type: { } type } style)
        {
            return (new(title, "The program chooses this style as it runs.", null, []), []);
        }

        var users = Wording.Count(StyleEdits.UsersOf(Model, style, parameter: null).Count, Noun);
        var location = style.Command?.Declaration is { } name ? Location.Of(name.Document, name.Span) : null;
        var parameters = type.Parameters.Where(parameter => parameter.IsImplemented || style.Find(parameter) is not null);
        return (new(title, $"{style.Name}, used by {users}", location, []),
            [Choice(style), .. parameters.Select(parameter => RowOf(style, parameter))]);
    }

    private PropertyRow Choice(ResolvedStyle style)
    {
        var definitions = edit.Definitions;
        var kind = style.Type!.Kind;
        var own = Model.Symbols.Where(symbol => symbol.Kinds == kind && definitions.IsInTime(symbol.Declaration.Command));
        var builtIn = Catalogue.BuiltIns.Where(name => (name.Kinds & kind) != 0);
        List<PropertyChoice> choices =
            [.. own.Select(symbol => new PropertyChoice(symbol.Name)),
                .. builtIn.Select(name => new PropertyChoice(name.Name, name.Description))];
        var property = new DesignProperty($"style:{Name}", "Style", "The style that it is made with.", PropertyEditor.Choice, style.Name);
        return new(property with { Choices = choices }, (value, _) =>
        {
            var chosen = choices.Find(choice => choice.Value == value)
                ?? throw new RefusedEditException(
                    $"{Wording.Quote(value)} is not {EntityKindNames.Describe(kind)} that is defined before this page.");
            edit.Draft.SetArguments(user, ("style", chosen.Value));
            Capacity.Fit(edit, user);
            edit.Trial.Allow(Name);
        });
    }

    private PropertyRow RowOf(ResolvedStyle style, ParameterDefinition parameter)
    {
        var values = new ParameterValues(edit.Draft, style, parameter);
        return new(values.Describe($"style:{Name}:{parameter.Name}"), (typed, answer) =>
        {
            var isTakenOut = string.IsNullOrEmpty(typed);
            if (!isTakenOut || style.Find(parameter)?.Owner == style)
            {
                Set(style, parameter, isTakenOut ? null : values.Write(typed!), answer);
            }
        });
    }

    private void Set(ResolvedStyle style, ParameterDefinition parameter, string? value, string? answer)
    {
        var edits = new StyleEdits(edit.Draft, user);
        var users = StyleEdits.UsersOf(Model, style, parameter);
        if (style.Command is null || users.Count == 1 || answer == OnlyThis)
        {
            edits.SetForThisOne(parameter, value);
            edit.Trial.Allow(Name);
        }
        else if (answer == All)
        {
            edits.SetForAll(parameter, value);
            users.ForEach(other => edit.Trial.Allow(other.Declaration!.Name));
        }
        else
        {
            edit.Result = edit.Result with { Question = QuestionAbout(style, users) };
        }
    }

    private DesignQuestion QuestionAbout(ResolvedStyle style, List<BoundCommand> users)
    {
        var loads = StyleEdits.LoadsInto(style).Any() ? " The program also changes it as it runs, which a new style would not follow." : "";
        var places = users.Take(MostPlaces).Select(other => other.Declaration!)
            .Select(name => new StatusNote(name.Name, Location.Of(name.Document, name.Span)));
        return new(
            $"{Wording.Count(users.Count, Noun)} share the style {Wording.Quote(style.Name)}.{loads}",
            [new(OnlyThis, "Change only this one"), new(All, $"Change all {users.Count}")],
            [.. places]);
    }
}
