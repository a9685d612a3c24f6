using Itex.Language.Analysis;
using Itex.Language.Semantics;
using Itex.Language.Text;

namespace Itex.Language.Configuration;

/// <summary>Finds a rule by what a user wrote: its name or its code, in any case.</summary>
public static class RuleNames
{
    public static Rule? Find(string word) => AllAnalyzers.Rules.FirstOrDefault(rule =>
        rule.Name.Equals(word, StringComparison.OrdinalIgnoreCase) || rule.Code.Equals(word, StringComparison.OrdinalIgnoreCase));

    public static string NotARule(string word) =>
        $"{Wording.Quote(word)} is not a rule. "
        + (NearMiss.Find(word, AllAnalyzers.Rules.Select(rule => rule.Name)) is { } meant ? $"Did you mean '{meant}'?" : "'itex rule' lists them.");
}
