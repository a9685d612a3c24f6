using Itex.Language.Analysis;
using Itex.Language.Semantics;
using Itex.Language.Text;

namespace Itex.Language.Configuration;

/// <summary>Finds a rule by what a user wrote: its name or its code, in any case.</summary>
public static class RuleNames
{
    public static Rule? Find(string word) => AllAnalyzers.Rules.FirstOrDefault(rule =>
        rule.Name.Equals(word, StringComparison.OrdinalIgnoreCase) || rule.Code.Equals(word, StringComparison.OrdinalIgnoreCase));

    public static string NotARule(string word) => NearMiss.Find(word, AllAnalyzers.Rules.Select(rule => rule.Name)) is { } meant
        ? $"{Wording.Quote(word)} is not a rule. Did you mean '{meant}'?"
        : $"{Wording.Quote(word)} is not a rule. 'itex rule' lists them.";
}
