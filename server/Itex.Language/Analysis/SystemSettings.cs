using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Language.Analysis;

/// <summary>What the program sets in <c>SETUP(SYSTEM)</c>.</summary>
public static class SystemSettings
{
    /// <summary>
    /// Each value that a parameter is given anywhere, as the catalogue spells it; null for one that the text does not say.
    /// </summary>
    public static List<string?> ValuesOf(SemanticModel model, string parameter)
    {
        var values = new List<string?>();
        foreach (var command in model.Commands)
        {
            if (command.Table is { Name: "SYSTEM" })
            {
                values.AddRange(command.Settings.Where(setting => setting.Parameter?.Name == parameter)
                    .Select(setting => ParameterUse.Of(setting)?.Choice?.Name));
            }
            else if (command.References is [{ BuiltIn.Name: "SYSTEM", Role: ReferenceRole.Write } owner, ..]
                && ParameterUse.Of(owner, model) is { } use && use.Parameter?.Name == parameter)
            {
                values.Add(use.Choice?.Name);
            }
        }

        return values;
    }

    /// <summary>The one <c>encode</c> that holds throughout; null if it changes or the text does not say.</summary>
    public static string? EncodingOf(SemanticModel model) => ValuesOf(model, "encode").Distinct().ToList() switch
    {
        [] => Catalogue.Setups.Find("SYSTEM")!.Parameters.Find("encode")!.Default,
        [var only] => only,
        _ => null,
    };
}
