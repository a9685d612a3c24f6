using Itex.Language.Analysis;
using Itex.Language.Configuration;

namespace Itex.Language.Tests.Docs;

/// <summary>Writes <c>docs/rules.md</c> from the rules themselves.</summary>
internal static class RuleReference
{
    private const string Introduction = """
        `itex lint` and the editor run the same rules, and `itex rule NAME` prints any of them.
        [Configuration](configuration.md) says how to change a severity or suppress a finding,
        and [Mutation test](mutation.md) how many mistakes the rules find.

        ## Severity

        No rule has been checked on a module, so severity follows the [evidence](language.md). A rule's default is the highest that it reports.
        Each rule that can report an error names its documented fact and the source: Itron's *iTex Programming Guide* of 2012, or the vendor's online reference.
        Only the errors under [Projects](#projects) have none, since they are about these tools and not about the language.

        | Finding | Severity |
        | --- | --- |
        | Breaks a documented rule | error |
        | Almost spells a documented command, parameter, method or colour: a near miss | error |
        | Any other word that the catalogue lacks | warning |
        | Breaks an inferred rule, or the sources disagree | warning |
        | Legal, but loses what you wrote, such as cut text | warning |
        | Legal, but probably unintended | warning, info or hint |

        Words of four to seven letters count as a near miss when one letter is wrong, missing, extra or swapped; longer words, with up to two
        such slips. A change of digits alone does not count.

        ## Fixes

        The editor offers a fix wherever it is clear what to change. `itex lint --fix` applies only those that involve no guess:
        a missing `;`, curly quotes, an odd space, `#RRGGBB` or one backslash outside quotes, the letter case of a built-in font, and `CL` or `CR` for `LC` or `RC`.

        ## What is not checked

        | Not checked | Why |
        | --- | --- |
        | Undefined and unused names, while an INC cannot be read or no main file includes the file | They may be defined or used in what is missing. Where the INC is from a variable or from flash, a near miss is a warning. With no main file, an undefined name is an info |
        | Unused names, layout and redrawing, in a program that runs a text variable, takes a name from one or has a port in command mode | Commands that are not in the text may explain them |
        | Values and positions that come from variables | They are known only at run time; `itex run` and `itex test` see them |
        | A key covered by several keys together, or by one more than 255 keys later | Each key is compared with one at a time, in linear time |
        | The arguments of FILE, the members of a STRUCT, the content of a `.fnt` | No source at hand describes them |
        """;

    private static readonly Dictionary<string, string> Groups = new()
    {
        ["00"] = "Projects",
        ["01"] = "Syntax and text",
        ["02"] = "Names",
        ["03"] = "Commands",
        ["04"] = "Values",
        ["05"] = "Fit",
        ["06"] = "Files",
        ["07"] = "Limits of the module",
        ["08"] = "Probably unintended",
    };

    public static string Write()
    {
        var page = new Markdown().Add("# Lint rules").Add(GeneratedFile.Notice).Add(Introduction).Add("## All rules").Table(
            ["Code", "Rule", "Default", "Finds"],
            AllAnalyzers.Rules.Select(rule =>
                new[] { rule.Code, $"[{rule.Name}](#{rule.Name})", rule.DefaultWord(), Escaped(rule.Summary) }));
        page.Add("In the examples, a line `//- name` starts another file.");
        foreach (var group in AllAnalyzers.Rules.GroupBy(rule => Groups[rule.Code[3..5]]))
        {
            page.Add($"## {group.Key}");
            foreach (var rule in group)
            {
                page.Add($"### {rule.Name}").Add($"{rule.Code}, {rule.DefaultWord()}. {Escaped(rule.Summary)} {Escaped(rule.Reason)}");
                if (rule.Fact is not null)
                {
                    page.Add($"Documented: {Escaped(rule.Fact)}");
                }

                if (rule.Bad.Length > 0)
                {
                    page.Add($"Bad:\n\n```itex\n{rule.Bad}\n```").Add($"Good:\n\n```itex\n{rule.Good}\n```");
                }
            }
        }

        return page.ToString();
    }

    private static string Escaped(string prose) => prose.Replace(@"\", @"\\");
}
