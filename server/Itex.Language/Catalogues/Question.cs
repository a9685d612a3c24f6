namespace Itex.Language.Catalogues;

/// <summary>What <c>itex probe</c> asks a module about an inferred fact. <c>catalogue.schema.json</c> describes each part.</summary>
public sealed record Question(string Name, string Asks, string Ask, string Read)
{
    /// <summary>The question whose answer is the firmware's version.</summary>
    public const string FirmwareName = "version-iapp";

    /// <summary>The file and the names that lead to the fact, such as <c>calc/ASIN/ratio</c>.</summary>
    internal string Fact { get; init; } = "";

    public string? Given { get; init; }

    public string? Then { get; init; }

    /// <summary>What the simulator answers. Null if it rejects the commands.</summary>
    public string? Answer { get; init; }

    /// <summary>Each module has its own answer.</summary>
    public bool Varies { get; init; }

    public bool IsRisky { get; init; }

    /// <summary>All of them, with those that may stop a module last.</summary>
    public static IReadOnlyList<Question> All => field ??= Reading.QuestionReader.ReadAll();
}
