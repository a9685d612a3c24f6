using System.Globalization;
using Itex.Editor.Layout;
using Itex.Language.Catalogues;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>Changes a parameter in the style of a page or component. A null value takes the parameter out.</summary>
public sealed class StyleEdits(SourceDraft draft, BoundCommand user)
{
    private ResolvedStyle Style => draft.Latest(user).Style is { Type: not null } style
        ? style
        : throw new RefusedEditException($"The source does not say which style {Wording.Quote(user.Declaration!.Name)} has.");

    /// <summary>The pages and components that have this style, or get the parameter from it through their own.</summary>
    /// <param name="parameter">Null for those that get any.</param>
    public static List<BoundCommand> UsersOf(SemanticModel model, ResolvedStyle style, ParameterDefinition? parameter)
    {
        var follows = new Dictionary<ResolvedStyle, bool> { [style] = true };
        var swapped = model.Commands
            .Where(command => command.LoadsName && command.Syntax.Arguments[0] is MemberAccessSyntax { IsStyleMember: true })
            .Where(command => Follows(model.StyleOf(command.ReferenceOf(command.Syntax.Arguments[1]))))
            .Select(command => command.ReferenceOf(command.Syntax.Arguments[0])?.Symbol)
            .ToHashSet();
        return
        [
            .. model.Commands.Where(command => command.Is("PAGE") || command.CreatesComponent())
                .Where(command => command.Declaration is { Symbol: { } symbol } && (Follows(command.Style) || swapped.Contains(symbol))),
        ];

        bool Follows(ResolvedStyle? start)
        {
            var chain = new HashSet<ResolvedStyle>();
            var link = start;
            while (link is not null && !follows.ContainsKey(link) && chain.Add(link))
            {
                var overrides = parameter is not null && link.Find(parameter)?.Owner == link;
                link = overrides ? null : link.Base;
            }

            var result = link is not null && follows.GetValueOrDefault(link);
            foreach (var passed in chain)
            {
                follows[passed] = result;
            }

            return result;
        }
    }

    /// <summary>The commands that change a style while the program runs.</summary>
    public static IEnumerable<BoundCommand> LoadsInto(ResolvedStyle style) =>
        style.Command?.Declaration?.Symbol?.Uses.Where(use => use.Role == ReferenceRole.Write).Select(use => use.Command) ?? [];

    /// <summary>A value as the source has it, with any quotes.</summary>
    public static string WrittenOf(StyleValue value) =>
        value.Setting is { } setting ? setting.Owner.Document.Text.ToString(SpanOfValues(setting.Syntax)) : value.Text!;

    /// <summary>Changes the style itself, and so all that use it.</summary>
    public void SetForAll(ParameterDefinition parameter, string? value) => Set(Style, parameter, value);

    /// <summary>Where others share the style, it gives this one another: one that has the wanted values, or else a new one.</summary>
    public void SetForThisOne(ParameterDefinition parameter, string? value)
    {
        var style = Style;
        var isOwn = style.Command is not null && UsersOf(draft.Model, style, parameter).Count == 1;
        if (isOwn)
        {
            Set(style, parameter, value);
            return;
        }

        var wanted = ValuesOf(style);
        wanted.Remove(parameter);
        var inherited = style.Base?.Find(parameter) is { } fromBase ? WrittenOf(fromBase) : null;
        if ((value ?? inherited) is { } written)
        {
            wanted[parameter] = written;
        }

        draft.SetArguments(user, ("style", StyleThatHas(wanted, style.Type!) ?? AddStyle(wanted, style)));
    }

    /// <summary>Raises a limit such as <c>maxLen</c> if it is below what is needed, in the style that sets it.</summary>
    /// <param name="mayBeCut">Whether the old limit may cut another component short. If one is, this one gets its own style.</param>
    public void MakeRoom(string limit, int needed, Func<BoundCommand, double, bool>? mayBeCut = null)
    {
        var command = draft.Latest(user);
        if (command.Style is not { Command: not null } style || style.Number(limit, draft.Project.Module) is not { } old || old >= needed)
        {
            return;
        }

        var owner = style.Find(limit)?.Owner ?? style;
        var parameter = style.Type!.Parameters.Find(limit)!;
        var value = needed.ToString(CultureInfo.InvariantCulture);
        if (mayBeCut is not null && UsersOf(draft.Model, owner, parameter).Exists(other => other != command && mayBeCut(other, old)))
        {
            SetForThisOne(parameter, value);
        }
        else
        {
            Set(owner, parameter, value);
        }
    }

    /// <summary>As <see cref="MakeRoom"/>, but a limit that was made to measure for this component alone comes down too.</summary>
    public void FollowSize(string limit, int before, int after)
    {
        var command = draft.Latest(user);
        var isMadeToMeasure = command.Style?.Find(limit) is { Owner.Command: not null } value
            && command.Style.Number(limit, draft.Project.Module) == before
            && command.Declaration!.Symbol!.Uses.All(use => !use.Command.Is("DRAW") && !use.Command.Is("LOAD"))
            && UsersOf(draft.Model, value.Owner, value.Setting!.Parameter).Count == 1;
        if (isMadeToMeasure && after > 0)
        {
            var owner = command.Style!.Find(limit)!.Owner;
            Set(owner, owner.Type!.Parameters.Find(limit)!, after.ToString(CultureInfo.InvariantCulture));
        }

        MakeRoom(limit, after);
    }

    private static TextSpan SpanOfValues(SettingSyntax setting) =>
        TextSpan.FromBounds(setting.Value.Span.Start, setting.Values[^1].Span.End);

    private static Dictionary<ParameterDefinition, string> ValuesOf(ResolvedStyle style) =>
        style.Type!.Parameters.Where(parameter => style.Find(parameter) is not null)
            .ToDictionary(parameter => parameter, parameter => WrittenOf(style.Find(parameter)!));

    private string? StyleThatHas(Dictionary<ParameterDefinition, string> wanted, ParameterTable type)
    {
        var definitions = new NewDefinitions(draft, user);
        return draft.Model.Commands.Where(command => command.Is("STYLE") && command.Style?.Type == type && definitions.IsInTime(command))
            .Select(command => command.Style!)
            .FirstOrDefault(style => !LoadsInto(style).Any() && HasTheValues(ValuesOf(style)))?.Name;

        bool HasTheValues(Dictionary<ParameterDefinition, string> values) => type.Parameters.All(parameter =>
            values.GetValueOrDefault(parameter, parameter.Default!) == wanted.GetValueOrDefault(parameter, parameter.Default!));
    }

    /// <summary>It starts from the nearest style that it can, and from none where the firmware has no inheritance.</summary>
    private string AddStyle(Dictionary<ParameterDefinition, string> wanted, ResolvedStyle like)
    {
        var canInherit = draft.FirmwareHas(Catalogue.Features.Find("styleInheritance")!);
        var start = new[] { like, like.Base }.FirstOrDefault(style =>
            canInherit && style?.Command is not null && ValuesOf(style).Keys.All(wanted.ContainsKey));
        var given = start is null ? [] : ValuesOf(start);
        var settings = wanted.Where(value => given.GetValueOrDefault(value.Key) != value.Value)
            .Select(value => (value.Key.Name, value.Value));
        var type = like.Type!;
        return new NewDefinitions(draft, user).AddStyle(WordsForName(type), type, start?.Name ?? type.Name, [.. settings]);
    }

    /// <summary>The style of <c>txtTitle</c> is <c>stTitle</c>, and that of <c>imgLogo</c> is <c>stLogoImage</c>.</summary>
    private string WordsForName(ParameterTable type)
    {
        var symbol = user.Declaration!.Symbol!;
        var meaning = NamePattern.Of(draft.Model, symbol.Kinds).MeaningOf(symbol.Name);
        var words = string.Concat(meaning.Where(character => !char.IsAsciiDigit(character))).Trim();
        var kind = type.Kind == EntityKinds.DrawStyle ? Style.Word("type") ?? type.Name : type.Name;
        var saysEnough = (type.Kind == EntityKinds.TextStyle && words != "") || words.Contains(kind, StringComparison.OrdinalIgnoreCase);
        return saysEnough ? words : $"{words} {kind}";
    }

    private void Set(ResolvedStyle style, ParameterDefinition parameter, string? value)
    {
        if (style.Command is not { Syntax.Body: { Close.IsMissing: false } body } command)
        {
            throw new RefusedEditException($"The style {Wording.Quote(style.Name)} has no settings in the source that could be changed.");
        }

        var document = command.Document;
        var settings = command.Settings.Where(setting => setting.Parameter == parameter).Select(setting => setting.Syntax).ToList();
        if (value is null)
        {
            draft.Apply(document, CodeRemoval.Of(document, settings.Select(setting => setting.Span)));
        }
        else if (settings is [.., var last])
        {
            draft.Apply(document, new TextChange(SpanOfValues(last), value));
        }
        else
        {
            var habits = new WritingHabits(draft, document);
            string[] line = [habits.Setting(parameter.Name, value)];
            draft.Apply(
                document,
                body.Statements is [.., var end]
                    ? StatementLines.After(document, end, line)
                    : StatementLines.Into(document, body, line, habits.Indent));
        }
    }
}
