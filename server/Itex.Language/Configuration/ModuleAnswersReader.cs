using System.Globalization;
using System.Text.Json;
using Itex.Language.Files;
using Itex.Language.Text;

namespace Itex.Language.Configuration;

/// <summary>Reads <c>itex-module.json</c>. A program writes that file, so the first mistake is enough to say that it is damaged.</summary>
internal sealed class ModuleAnswersReader(SourceDocument document)
{
    private const string Advice = "Run 'itex probe --read' again, or delete this file.";

    private JsonProblem? problem;

    public ModuleAnswers Read()
    {
        if (document.Problem is { } unreadable)
        {
            return Refused(new(default, unreadable.Message));
        }

        var tree = JsonTree.Parse(document.Text);
        if (tree.Root is not { } root)
        {
            return Refused(tree.Error! with { Message = $"{tree.Error!.Message} {Advice}" });
        }

        var version = root.Find("version");
        if (version?.Integer != ModuleAnswers.FormatVersion)
        {
            var message = $"'version' must be {ModuleAnswers.FormatVersion}, the only format that this release of itex reads.";
            return Refused(new(version?.Span ?? new(root.Span.Start, 1), message));
        }

        var answers = new ModuleAnswers
        {
            Document = document,
            FirmwareText = TextOf(root.Find("firmware"), "firmware"),
            Answers = ReadAnswers(root.Find("answers")),
            Fonts = ReadFonts(root.Find("fonts")),
        };
        return problem is null ? answers : Refused(problem);
    }

    private ModuleAnswers Refused(JsonProblem cause) => new() { Document = document, Problems = [cause] };

    private Dictionary<string, string?> ReadAnswers(JsonItem? value)
    {
        var answers = new Dictionary<string, string?>();
        foreach (var (name, _, answer) in MembersOf(value, "answers"))
        {
            answers[name] = TextOf(answer, name);
        }

        return answers;
    }

    private Dictionary<string, MeasuredFont> ReadFonts(JsonItem? value)
    {
        var fonts = new Dictionary<string, MeasuredFont>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, _, font) in MembersOf(value, "fonts"))
        {
            MembersOf(font, name);
            fonts[name] = new(TextOf(font.Find("sha256"), "sha256"), ReadCharacters(font.Find("characters")));
        }

        return fonts;
    }

    private Dictionary<int, CharacterSize> ReadCharacters(JsonItem? value)
    {
        var characters = new Dictionary<int, CharacterSize>();
        foreach (var (name, nameSpan, numbers) in MembersOf(value, "characters"))
        {
            if (!ushort.TryParse(name, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
            {
                problem ??= new(nameSpan, $"{Wording.Quote(name)} is not the hex code of a character. {Advice}");
            }
            else if (CharacterSize.From([.. numbers.Items.Select(number => number.Integer ?? -1)]) is { } size)
            {
                characters[code] = size;
            }
            else
            {
                Expected(numbers, name, $"a list of {CharacterSize.NumberCount} sizes from 0 to {CharacterSize.MaxPixels}");
            }
        }

        return characters;
    }

    private string? TextOf(JsonItem? value, string name)
    {
        if (value is { Kind: not (JsonValueKind.String or JsonValueKind.Null) })
        {
            Expected(value, name, "a text in quotes, or null");
        }

        return value?.String;
    }

    private IReadOnlyList<JsonMember> MembersOf(JsonItem? value, string name)
    {
        if (value is { Kind: not JsonValueKind.Object })
        {
            Expected(value, name, "an object in { }");
        }

        return value?.Members ?? [];
    }

    private void Expected(JsonItem value, string name, string expected) =>
        problem ??= new(value.Span, $"{Wording.Quote(name)} must be {expected}. {Advice}");
}
