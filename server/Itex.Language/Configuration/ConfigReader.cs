using System.Text.Json;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Configuration;

/// <summary>Fills a <see cref="ProjectConfig"/> from JSON, noting each mistake and carrying on.</summary>
internal sealed class ConfigReader(ProjectConfig config)
{
    private const int MaxFontHeight = 256;

    private static readonly string[] Settings = ["main", "module", "firmware", "rules", "exclude", "fonts", "known", "version", "$schema"];
    private static readonly string[] KnownLists = ["names", "parameters", "methods", "commands", "colours"];
    private static readonly string[] FontSettings = ["height", "file"];

    private readonly List<JsonProblem> problems = [];

    public ProjectConfig Read(SourceText text)
    {
        var tree = JsonTree.Parse(text);
        if (tree.Root is { } root)
        {
            foreach (var member in MembersOf(root, ProjectConfig.FileName, Settings))
            {
                ReadSetting(member.Name, member.Value);
            }
        }
        else
        {
            problems.Add(tree.Error!);
        }

        config.Problems = problems;
        return config;
    }

    private void ReadSetting(string name, JsonItem value)
    {
        switch (name)
        {
            case "version" when value.Integer != ProjectConfig.FormatVersion:
                Expected(value, name, $"{ProjectConfig.FormatVersion}, the only format that this release of itex reads");
                break;
            case "main":
                config.Main = RelativePath(value, name, "a file name such as \"TU480A.mnu\"");
                config.MainSpan = value.Span;
                break;
            case "module":
                config.Module = value.String is { } module ? Catalogue.Modules.Find(module) : null;
                if (config.Module is null)
                {
                    Expected(value, name, $"one of {string.Join(", ", Catalogue.Modules.Select(each => each.Name))}");
                }

                break;
            case "firmware":
                config.Firmware = value.String is { } firmware ? Firmware.Parse(firmware) : null;
                if (config.Firmware is null)
                {
                    Expected(value, name, "a version in quotes, such as \"49.37\"");
                }
                else if (config.Firmware.Value.Major < Firmware.FirstComparableMajor)
                {
                    config.Firmware = null;
                    config.UncomparedFirmwareSpan = value.Span;
                }

                break;
            case "rules":
                config.Rules = ReadRules(value);
                break;
            case "exclude":
                config.Exclude = ReadExclude(value);
                break;
            case "fonts":
                config.Fonts = ReadFonts(value);
                break;
            case "known":
                config.Known = ReadKnown(value);
                break;
        }
    }

    private Dictionary<string, RuleSetting> ReadRules(JsonItem value)
    {
        var rules = new Dictionary<string, RuleSetting>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, nameSpan, level) in MembersOf(value, "rules"))
        {
            var severity = Severities.Parse(level.String);
            if (severity is not null || level.String == "off")
            {
                rules[name] = new(name, nameSpan, severity);
            }
            else
            {
                Expected(level, name, "\"error\", \"warning\", \"info\", \"hint\" or \"off\"");
            }
        }

        return rules;
    }

    private ExcludePatterns? ReadExclude(JsonItem value)
    {
        ExcludePatterns? patterns = null;
        foreach (var item in ItemsOf(value, "exclude"))
        {
            if (RelativePath(item, "exclude", "a list of patterns such as \"old/*.mnu\"") is { } pattern)
            {
                (patterns ??= new()).Add(pattern);
            }
        }

        return patterns;
    }

    private Dictionary<string, FontStandIn> ReadFonts(JsonItem value)
    {
        var fonts = new Dictionary<string, FontStandIn>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, nameSpan, font) in MembersOf(value, "fonts"))
        {
            config.FontKeys.Add((name, nameSpan));
            var height = font;
            if (font.Kind == JsonValueKind.Object)
            {
                MembersOf(font, name, FontSettings);
                ReadFontFile(name, font.Find("file"));
                height = font.Find("height");
            }

            if (height?.Integer is > 0 and <= MaxFontHeight and var pixels)
            {
                fonts[name] = new(pixels);
            }
            else if (height is not null)
            {
                Expected(height, name, $"a height in pixels, from 1 to {MaxFontHeight}");
            }
        }

        return fonts;
    }

    private void ReadFontFile(string font, JsonItem? value)
    {
        if (value is not null && RelativePath(value, "file", "the name of a TrueType file, such as \"fonts/Company.ttf\"") is { } path)
        {
            config.FontFiles[font] = new(path, value.Span);
        }
    }

    private KnownWords ReadKnown(JsonItem value)
    {
        var lists = MembersOf(value, "known", KnownLists);
        return new(Words("names"), Words("parameters"), Words("methods"), Words("commands"), Words("colours"));

        HashSet<string> Words(string list)
        {
            var words = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var item in lists.Where(member => member.Name == list).SelectMany(member => ItemsOf(member.Value, list)))
            {
                if (item.String is { Length: > 0 } word)
                {
                    words.Add(word);
                }
                else
                {
                    Expected(item, list, "a list of words in quotes");
                }
            }

            return words;
        }
    }

    private string? RelativePath(JsonItem value, string name, string example)
    {
        var path = value.String?.Replace('\\', '/');
        if (string.IsNullOrWhiteSpace(path) || path.Any(char.IsControl))
        {
            Expected(value, name, example);
            return null;
        }

        if (path[0] == '/' || path.Contains(':') || path.Split('/').Contains(".."))
        {
            Expected(value, name, $"a relative path inside the folder of {ProjectConfig.FileName}");
            return null;
        }

        return path;
    }

    private List<JsonMember> MembersOf(JsonItem value, string name, string[]? allowed = null)
    {
        if (value.Kind != JsonValueKind.Object)
        {
            Expected(value, name, "an object in { }");
        }

        var members = new List<JsonMember>();
        var seen = new HashSet<string>();
        foreach (var member in value.Members)
        {
            if (allowed is not null && !allowed.Contains(member.Name))
            {
                var advice = NearMiss.Find(member.Name, allowed) is { } meant
                    ? $"Did you mean '{meant}'?"
                    : $"It takes {string.Join(", ", allowed)}.";
                problems.Add(new(member.NameSpan, $"{Wording.Quote(member.Name)} is not a setting of {Wording.Quote(name)}. {advice}"));
                continue;
            }

            if (!seen.Add(member.Name))
            {
                problems.Add(new(member.NameSpan, $"{Wording.Quote(member.Name)} is set twice. Keep one of them."));
            }

            members.Add(member);
        }

        return members;
    }

    private IReadOnlyList<JsonItem> ItemsOf(JsonItem value, string name)
    {
        if (value.Kind != JsonValueKind.Array)
        {
            Expected(value, name, "a list in [ ]");
        }

        return value.Items;
    }

    private void Expected(JsonItem value, string name, string expected) =>
        problems.Add(new(value.Span, $"{Wording.Quote(name)} must be {expected}, not {value.Description}."));
}
