using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;

namespace Itex.Runtime.Probing;

/// <summary>What the lines of a log say about a module and about a project's fonts.</summary>
public sealed class ProbeResult
{
    private readonly Dictionary<string, string?> answers = [];
    private readonly Dictionary<string, Dictionary<int, CharacterSize>> charactersByKey = [];

    /// <exception cref="InvalidDataException">With a message for the user: the log holds runs of two modules.</exception>
    public ProbeResult(ProbeLog log, IReadOnlyList<ProbeFont> fonts)
    {
        if (Question.All.Any(question => question.Varies && log.Contradicted.Contains(ProbeLine.QuestionPrefix + question.Name)))
        {
            throw new InvalidDataException("It holds answers from two modules, or from two firmwares. Keep the lines of one.");
        }

        foreach (var (key, value) in log.Values)
        {
            if (key.StartsWith(ProbeLine.QuestionPrefix, StringComparison.Ordinal))
            {
                TakeAnswer(key[ProbeLine.QuestionPrefix.Length..], value);
            }
            else if (key.StartsWith(ProbeLine.FontPrefix, StringComparison.Ordinal))
            {
                TakeSize(key[ProbeLine.FontPrefix.Length..], value);
            }
        }

        var measured = new Dictionary<string, MeasuredFont>(StringComparer.OrdinalIgnoreCase);
        foreach (var font in fonts.Where(font => charactersByKey.ContainsKey(font.Key)))
        {
            measured[font.Name] = new(font.Sha256, charactersByKey[font.Key]);
        }

        Answers = new() { FirmwareText = answers.GetValueOrDefault(Question.FirmwareName), Answers = answers, Fonts = measured };
        UnknownFonts = charactersByKey.Keys.Except(fonts.Select(font => font.Key)).Count();
        Contradictions = log.Contradicted.Count;
    }

    public ModuleAnswers Answers { get; }

    /// <summary>How many measured fonts the project no longer has in that version.</summary>
    public int UnknownFonts { get; }

    /// <summary>How many values differed between two runs, and were left out.</summary>
    public int Contradictions { get; }

    /// <summary>These answers, with those of an earlier reading of the same firmware where this one has none.</summary>
    public ModuleAnswers Over(ModuleAnswers earlier)
    {
        if (Answers.FirmwareText is not null && Answers.FirmwareText != earlier.FirmwareText)
        {
            return Answers;
        }

        var fonts = new Dictionary<string, MeasuredFont>(earlier.Fonts, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, font) in Answers.Fonts)
        {
            var isSameFont = fonts.TryGetValue(name, out var known) && known.Sha256 == font.Sha256;
            fonts[name] = isSameFont ? new(font.Sha256, Overlaid(known!.Characters, font.Characters)) : font;
        }

        return new() { FirmwareText = earlier.FirmwareText, Answers = Overlaid(earlier.Answers, answers), Fonts = fonts };
    }

    private static Dictionary<TKey, TValue> Overlaid<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> earlier, IReadOnlyDictionary<TKey, TValue> later)
        where TKey : notnull =>
        later.UnionBy(earlier, pair => pair.Key).ToDictionary();

    private static int NumberIn(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : -1;

    private void TakeAnswer(string name, string value)
    {
        if (value.Split(ProbeLine.BeforeAnswer, 2) is [var before, var after])
        {
            answers[name] = after == before ? null : after;
        }
    }

    private void TakeSize(string key, string value)
    {
        var numbers = Array.ConvertAll(value.Split(','), NumberIn);
        var isLoaded = numbers[0] == 1;
        if (!isLoaded || CharacterSize.From(numbers.AsSpan(1)) is not { } size || key.Split('.') is not [var font, var hex]
            || !ushort.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
        {
            return;
        }

        charactersByKey.TryAdd(font, []);
        charactersByKey[font][code] = size;
    }
}
