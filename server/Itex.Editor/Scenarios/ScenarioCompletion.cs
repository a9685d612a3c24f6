using System.Text;
using System.Text.Json;
using Itex.Editor.Completion;
using Itex.Editor.Describing;
using Itex.Editor.References;
using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Scenarios;

/// <summary>The names that a step takes. Only the text before the caret is read, since the rest is seldom valid yet.</summary>
internal static class ScenarioCompletion
{
    private static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static SuggestionList Complete(SourceText text, int position, List<Project> projects)
    {
        var word = WordAt(text, position);
        var isQuoted = word.Start > 0 && text[word.Start - 1] == '"';
        var kinds = KindsAfter(text.ToString(new(0, isQuoted ? word.Start - 1 : word.Start)));
        if (kinds == EntityKinds.None)
        {
            return SuggestionList.None;
        }

        var typed = text.ToString(TextSpan.FromBounds(word.Start, position));
        var symbols = projects.SelectMany(project => project.Model.Symbols)
            .Where(symbol => symbol.Is(kinds) && NameCompletion.HasLettersInOrder(symbol.Name, typed))
            .DistinctBy(symbol => symbol.Name)
            .OrderByDescending(symbol => symbol.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .ToList();
        var own = symbols.Take(NameCompletion.MostNames).Select(symbol => new Suggestion(
            symbol.Name,
            NameCompletion.KindOf(symbol),
            SymbolArticles.Summary(symbol),
            Article.Of(LeadingComment.Of(symbol.Declaration.Command))));
        var builtIn = BuiltInsOf(kinds)
            .Select(known => new Suggestion(known.Name, SuggestionKind.BuiltIn, null, Article.Of(known.Description)));
        var items = own.Concat(builtIn).Select(item => isQuoted ? item : item with { Text = $"\"{item.Label}\"" });
        return new(word, [.. items], IsIncomplete: symbols.Count > NameCompletion.MostNames);
    }

    public static IEnumerable<BuiltIn> BuiltInsOf(EntityKinds kinds) =>
        Catalogue.BuiltIns.Where(builtIn => (builtIn.Kinds & kinds & (EntityKinds.Port | EntityKinds.Register)) != 0);

    private static TextSpan WordAt(SourceText text, int position)
    {
        var start = position;
        while (start > 0 && CompletionContext.IsWordCharacter(text[start - 1]))
        {
            start--;
        }

        var end = position;
        while (end < text.Length && CompletionContext.IsWordCharacter(text[end]))
        {
            end++;
        }

        return TextSpan.FromBounds(start, end);
    }

    /// <summary>What a text in quotes would name, if it came next.</summary>
    private static EntityKinds KindsAfter(string json)
    {
        // The keys that lead to each open object or array.
        var keys = new List<string?>();
        string? key = null;
        var bytes = Encoding.UTF8.GetBytes(json.Replace('\r', '\n'));
        var reader = new Utf8JsonReader(bytes, isFinalBlock: false, new(Options));
        try
        {
            while (reader.Read())
            {
                if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                {
                    keys.Add(key);
                }
                else if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                {
                    keys.RemoveAt(keys.Count - 1);
                }

                key = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
            }
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return EntityKinds.None;
        }

        var unread = bytes.AsSpan((int)reader.BytesConsumed).Trim(" \t\n"u8);
        var followsBrace = unread.IsEmpty && reader.TokenType == JsonTokenType.StartObject;
        var followsComma = unread is [(byte)',', ..] && !unread.Contains((byte)'"');
        var startsItem = followsBrace || followsComma;
        return keys switch
        {
            [null, "steps", null] or [null, "steps", null, "expect"] when key is not null && unread.IsEmpty =>
                ScenarioName.KindsOfValue(key),
            [null, "steps", null, var owner] when startsItem => ScenarioName.KindsOfKeys(owner),
            [null, "steps", null, "expect", var owner] when startsItem => ScenarioName.KindsOfKeys(owner),
            _ => EntityKinds.None,
        };
    }
}
