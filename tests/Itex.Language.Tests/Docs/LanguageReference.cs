using Itex.Language.Catalogues;
using static Itex.Language.Tests.Docs.Markdown;

namespace Itex.Language.Tests.Docs;

/// <summary>Writes <c>docs/language.md</c> from the catalogue.</summary>
internal static class LanguageReference
{
    public static string Write()
    {
        var page = new Markdown().Add("# The iTex language").Add(GeneratedFile.Notice).Add(LanguageProse.Introduction);
        page.Add("## Modules").Table(
            ["Module", "Screen", "Main file", "Meaning", "Evidence"],
            Catalogue.Modules.Select(module => Row(module, $"{module.Width}x{module.Height}", Codes(module.MainFiles))));
        page.Table(["Extension", "Meaning", "Evidence"], Catalogue.FileTypes.Select(type => Row(type)));
        Commands(page);
        Tables(page.Add("## Styles"), Catalogue.StyleTypes, "style");
        page.Add("## LIB options");
        Parameters(page.Add(Catalogue.LibraryOptions.Description), Catalogue.LibraryOptions);
        Tables(page.Add("## Setups"), Catalogue.Setups, "setup");
        page.Add("## CALC methods").Add("`CALC(result, operands…, \"method\")`").Table(
            ["Method", "Operands", "Result", "Evidence"],
            Catalogue.Methods.Select(method => Row(method, string.Join(" or ", method.Forms.Select(form => Operands(method, form))))));
        page.Add("## IF operators").Table(["Operator", "Meaning", "Evidence"], Catalogue.Operators.Select(entry => Row(entry)));
        BuiltIns(page);
        Notation(page);
        Colours(page);
        Limits(page);
        return page.Add(LanguageProse.Reporting).ToString();
    }

    private static void Commands(Markdown page)
    {
        page.Add("## Commands").Add("Brackets mark what may be left out, and … what may repeat.");
        foreach (var command in Catalogue.Commands)
        {
            page.Add($"### {command.Name}").Add($"{command.Description} ({EvidenceOf(command)})");
            page.Table(
                ["Form", "Meaning", "Evidence"],
                command.Forms.Select(form => new[] { Usage(command, form), form.Description, EvidenceOf(form) }));
            page.Table(
                ["Argument", "Range", "Meaning", "From firmware"],
                command.Forms.SelectMany(form => form.Slots).DistinctBy(slot => (slot.Name, slot.Description))
                    .Select(slot => new[] { Code(slot.Name), RangeOf(slot.Range), slot.Description, slot.Since?.ToString() ?? "" }));
        }
    }

    private static string Usage(CommandDefinition command, CommandForm form) =>
        Code(Signature.Of(command, form).Label + (command.Body == BodyKind.None ? ";" : ""));

    private static string Operands(CalcMethod method, CommandForm form)
    {
        var operands = form.Slots[1..^1];
        var choices = operands.SelectMany(slot => slot.Choices).Select(choice => choice.Name).ToList();
        return Code(string.Join(", ", operands))
            + (form.Evidence == method.Evidence ? "" : " (inferred)")
            + (choices is [] ? "" : $": {Codes(choices)}");
    }

    private static void Tables(Markdown page, IEnumerable<ParameterTable> tables, string noun)
    {
        foreach (var alike in tables.GroupBy(table => table.Parameters, new SameParameters()))
        {
            page.Add($"### {string.Join(", ", alike)} {noun}")
                .Add(string.Join(' ', alike.Select(table => $"{table.Description} ({EvidenceOf(table)})")));
            Parameters(page, alike.First());
        }
    }

    private static void Parameters(Markdown page, ParameterTable table) => page.Table(
        ["Parameter", "Values", "Default", "Meaning", "Evidence"],
        table.Parameters.Select(parameter => Row(parameter, ValuesOf(parameter), Code(parameter.Default))));

    private static string ValuesOf(ParameterDefinition parameter)
    {
        var free = parameter.Shape switch
        {
            ParameterShape.Number => parameter.Range is null ? "a number" : RangeOf(parameter.Range),
            ParameterShape.Colour => "a colour",
            ParameterShape.Name => EntityKindNames.Describe(parameter.Kinds),
            ParameterShape.Text => "text",
            _ => "",
        };
        var choices = parameter.Choices.Select(choice => $"{Spellings(choice)}: {choice.Description}"
            + (EvidenceOf(choice) == Word(parameter.Evidence) ? "" : $" ({EvidenceOf(choice)})"));
        return string.Join("<br>", choices.Prepend(free).Where(part => part.Length > 0));
    }

    private static void BuiltIns(Markdown page)
    {
        var series = Catalogue.BuiltIns.GroupBy(entry =>
            entry.Family is null || entry.Kinds == EntityKinds.DataStyle ? entry.Name : entry.Family + entry.Since);
        page.Add("## Built-in names").Add(LanguageProse.BuiltIns).Table(["Name", "Is", "Meaning", "Evidence"], series.Select(names => new[]
        {
            Code(names.First().Name) + (names.Count() > 1 ? $" to {Code(names.Last().Name)}" : ""),
            EntityKindNames.Describe(names.First().Kinds),
            names.First().Description,
            EvidenceOf(names.First()),
        }));
    }

    private static void Notation(Markdown page)
    {
        page.Add("## Escapes").Add(LanguageProse.Escapes).Table(
            ["Name", "Escape", "Meaning", "Evidence"], Catalogue.Escapes.Select(escape => Row(escape, Code(escape.Code))));
        page.Add("## Formats")
            .Add("A format stands directly before a value: `LOAD(text, %H02%count);`. The examples show 2031, pi or (for `%r%`) 51.").Table(
            ["Format", "Example", "Meaning", "Evidence"],
            Catalogue.Formats.Select(format =>
                new[] { Code($"%{format.Spec}{SpecEnding(format)}%"), Code(format.Example), format.Description, EvidenceOf(format) }));
        page.Add("The `format` of a data style says how the clock prints, in these letters:").Table(
            ["Letter", "Example", "Meaning", "Evidence"],
            Catalogue.ClockLetters.Select(letter =>
                new[] { Code(letter.Spec), Code(letter.Example), letter.Description, EvidenceOf(letter) }));
    }

    private static string SpecEnding(FormatDefinition format) =>
        format.IsPrefix ? "…" : format.NeedsDigit ? $"1…{format.MaxDigit}" : format.MaxDigit > 0 ? $"[1…{format.MaxDigit}]" : "";

    private static void Colours(Markdown page) => page.Add("## Colours").Add(LanguageProse.Colours).Table(
        ["Names", "Meaning", "Evidence"],
        Catalogue.Colours.GroupBy(colour => (colour.Description, Evidence: EvidenceOf(colour))).OrderBy(group => group.Count())
            .Select(group => new[] { Codes(group.Select(colour => colour.Name)), group.Key.Description, group.Key.Evidence }));

    private static void Limits(Markdown page)
    {
        page.Add("## Limits of the module").Table(["Limit", "Value", "Evidence"], Catalogue.ModuleLimits.Select(limit => new[]
        {
            limit.Description,
            limit.EarlierValue is { } earlier ? $"{limit.Value} ({earlier} before firmware {limit.Since})" : $"{limit.Value}",
            Word(limit.Evidence),
        }));
        page.Add("## Firmware").Add("The tables above name the firmware that brought an entry. These ways of writing also need one:").Table(
            ["Feature", "Evidence"], Catalogue.Features.Select(feature => new[] { feature.Description, EvidenceOf(feature) }));
    }

    private static string[] Row(Entry entry, params string[] middle) => [Spellings(entry), .. middle, entry.Description, EvidenceOf(entry)];

    private static string Spellings(Entry entry) => Codes([entry.Name, .. entry.Aliases]);

    private static string EvidenceOf(Entry entry) => Word(entry.Evidence)
        + (entry.Since is { } since ? $", from {since}" : "")
        + (!entry.IsImplemented ? ", not implemented on the module" : entry.IsSimulated ? "" : ", not simulated");

    private static string Word(Evidence evidence) => evidence == Evidence.Documented ? "documented" : "inferred";

    private static string RangeOf(NumberRange? range) => range is null ? "" : (range.Min, range.Max) switch
    {
        ({ } min, { } max) => $"{Bound(min)} to {Bound(max)}",
        ({ } min, null) => $"{Bound(min)} or more",
        (_, var max) => $"up to {Bound(max!.Value)}",
    } + (range.Step is { } step ? $" in steps of {step}" : "") + (range.Evidence == Evidence.Inferred ? " (inferred)" : "");

    private static string Bound(RangeBound bound) => bound.Unit switch
    {
        BoundUnit.ScreenWidth => $"{bound.Amount} × screen width",
        BoundUnit.ScreenHeight => $"{bound.Amount} × screen height",
        _ => $"{bound.Amount}",
    };

    private sealed class SameParameters : IEqualityComparer<EntryTable<ParameterDefinition>>
    {
        public bool Equals(EntryTable<ParameterDefinition>? x, EntryTable<ParameterDefinition>? y) => x!.SequenceEqual(y!);

        public int GetHashCode(EntryTable<ParameterDefinition> obj) => obj.Count;
    }
}
