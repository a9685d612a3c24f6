using System.Globalization;
using System.Text.RegularExpressions;
using Itex.Language.Catalogues;
using Itex.Language.Text;

namespace Itex.Runtime.Debugging;

/// <summary>Which hits of a breakpoint count, and whether it stops or writes a message.</summary>
public sealed partial class BreakpointRule
{
    private string comparison = "";
    private long number;
    private string? logMessage;

    /// <summary>Stops at every hit.</summary>
    public static BreakpointRule Always { get; } = new();

    /// <summary>The names in the condition that the catalogue lacks, so that the program must define them.</summary>
    public IEnumerable<string> OwnNames => Condition?.Names.Where(name => Catalogue.FindBuiltIn(name) is null) ?? [];

    internal Formula? Condition { get; private set; }

    internal bool CountsHits { get; private set; }

    internal bool Logs => logMessage is not null;

    /// <exception cref="SimulatorException">One of the three makes no sense.</exception>
    public static BreakpointRule Parse(string? condition, string? hitCount, string? logMessage)
    {
        var rule = new BreakpointRule
        {
            Condition = string.IsNullOrWhiteSpace(condition) ? null : Formula.Parse(condition),
            logMessage = string.IsNullOrEmpty(logMessage) ? null : logMessage,
        };
        if (!string.IsNullOrWhiteSpace(hitCount))
        {
            rule.ReadHitCount(hitCount.Trim());
        }

        return rule;
    }

    /// <param name="hit">From 1.</param>
    internal bool Allows(long hit) => comparison switch
    {
        ">" => hit > number,
        ">=" => hit >= number,
        "<" => hit < number,
        "<=" => hit <= number,
        "%" => hit % number == 0,
        _ => hit == number,
    };

    internal string MessageIn(Simulator simulator) => Placeholder().Replace(logMessage!, placeholder =>
    {
        try
        {
            return new Inspector(simulator).Evaluate(placeholder.Groups[1].Value).Printed;
        }
        catch (SimulatorException problem)
        {
            return $"<{problem.Message}>";
        }
    });

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^(>=|<=|==|=|>|<|%|)\s*([0-9]{1,15})$")]
    private static partial Regex HitCount();

    private void ReadHitCount(string text)
    {
        var match = HitCount().Match(text);
        comparison = match.Groups[1].Value;
        number = match.Success ? long.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) : 0;
        if (number == 0 && comparison is not (">" or ">="))
        {
            throw new SimulatorException(
                $"{Wording.Quote(text)} is not a hit count. Write 5 for the fifth hit, >=5 for all from the fifth on, or %5 for every fifth.");
        }

        CountsHits = true;
    }
}
