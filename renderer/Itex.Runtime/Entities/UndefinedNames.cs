using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

/// <summary>Decides whether a name that does not exist stops the program or only skips the command, and says why.</summary>
internal sealed class UndefinedNames(Project project, StepMeter meter)
{
    /// <param name="defined">The names that exist now.</param>
    /// <param name="maySkip">A name that may be a built-in one that we lack skips the command.</param>
    public Exception Explain(string name, IReadOnlyCollection<string> defined, bool maySkip)
    {
        if (project.Model.Find(name) is { Declaration: var declaration } symbol)
        {
            var place = new ProgramLocation(declaration.Document, declaration.Span);
            return new ProgramFaultException(
                $"'{name}' does not exist at this point: its definition at {place} has not run, or it was deleted.")
            {
                // The guide itself includes pages before their styles, variables and functions.
                Fact = symbol.Is(EntityKinds.Library | EntityKinds.Page) ? DocumentedFact.Names : null,
            };
        }

        meter.Charge(defined.Count);
        var meant = LikelyMeant(name, defined);
        var isColour = meant is null && Catalogue.Colours.Find(name) is not null;
        if (maySkip && isColour)
        {
            return new NotSimulatedException($"The colour {Wording.Quote(name)} outside a style");
        }

        var isSlipForOwnName = meant is not null && defined.Contains(meant);
        var looksBuiltIn = !isSlipForOwnName && IsAllCapitals(name) && MayBeUnlisted(name);
        if (maySkip && (MayComeFromElsewhere(name) || looksBuiltIn))
        {
            return Skip(name);
        }

        var suggestion = meant is null ? "" : $" Did you mean '{meant}'?";
        return ProgramFaultException.Documented(DocumentedFact.Names, $"{Wording.Quote(name)} is not defined.{suggestion}");
    }

    /// <summary>The catalogue may lack it: it is no near miss of a documented built-in name, and lies past no documented series.</summary>
    public static bool MayBeUnlisted(string name)
    {
        var documented = Catalogue.BuiltIns.Where(entry => entry.Evidence == Evidence.Documented).Select(entry => entry.Name);
        return NearMiss.Find(name, documented) is null && !IsPastDocumentedSeries(name);
    }

    public static NotSimulatedException Skip(string name) => new($"{Wording.Quote(name)}, which is neither defined nor in the catalogue,");

    private static string? LikelyMeant(string name, IReadOnlyCollection<string> defined)
    {
        var inOtherCase = defined.FirstOrDefault(own => own.Equals(name, StringComparison.OrdinalIgnoreCase));
        return inOtherCase ?? NearMiss.Find(name, defined.Concat(Catalogue.BuiltIns.Spellings));
    }

    private static bool IsAllCapitals(string name) => name.Any(char.IsUpper) && !name.Any(char.IsLower);

    /// <summary>Such as TIMER20, since the timers are documented to end at 19.</summary>
    private static bool IsPastDocumentedSeries(string name)
    {
        var family = name.AsSpan().TrimEnd("0123456789").ToString();
        return family != name && Catalogue.FindBuiltIn(family + "1") is { Family: not null, Evidence: Evidence.Documented };
    }

    private bool MayComeFromElsewhere(string name) =>
        project.Config.Known.Names.Contains(name) || project.Model.Unknowns.IsInUncheckedText(name);
}
