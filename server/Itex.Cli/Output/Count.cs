namespace Itex.Cli.Output;

internal static class Count
{
    /// <summary>Like "1 file" or "2 files".</summary>
    public static string Of(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
