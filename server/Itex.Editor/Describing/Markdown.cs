using System.Text;

namespace Itex.Editor.Describing;

public static class Markdown
{
    /// <param name="uriOf">Gives a picture's address, or null to leave it out.</param>
    public static string Of(Article article, Func<PicturePart, string?>? uriOf = null) =>
        string.Join("\n\n", article.Parts.Select(part => part switch
        {
            CodePart code => Fence(code.Code),
            TablePart table => Table(table.Rows),
            PicturePart picture => uriOf?.Invoke(picture) is { } uri ? $"![]({uri})" : null,
            _ => string.Join("  \n", ((TextPart)part).Text.Split('\n').Select(Escape)),
        }).OfType<string>());

    /// <summary>Only what could start markup or a link is escaped, since some editors show the backslashes.</summary>
    private static string Escape(string line)
    {
        line = line.Trim();
        var escaped = new StringBuilder(line.Length);
        var firstNonDigit = line.AsSpan().IndexOfAnyExceptInRange('0', '9');
        for (var i = 0; i < line.Length; i++)
        {
            var isSpecial = line[i] switch
            {
                '\\' or '`' or '*' or '_' or '[' or ']' or '<' or '>' or '|' or '&' or '~' or '$' or '@' => true,
                '#' or '-' or '+' or '=' => i == 0,
                '.' or ')' => (i > 0 && i == firstNonDigit) || line.AsSpan(0, i).EndsWith("www", StringComparison.OrdinalIgnoreCase),
                ':' => line.AsSpan(i).StartsWith("://"),
                _ => false,
            };
            escaped.Append(isSpecial ? "\\" : "").Append(char.IsControl(line[i]) ? ' ' : line[i]);
        }

        return escaped.ToString();
    }

    private static string Fence(string code)
    {
        var fence = new string('`', Math.Max(3, code.Count('`') + 1));
        return $"{fence}itex\n{code}\n{fence}";
    }

    private static string Table(IReadOnlyList<string[]> rows)
    {
        var lines = rows.Select(row => $"| {string.Join(" | ", row.Select(Escape))} |").ToList();
        lines.Insert(1, $"|{string.Concat(rows[0].Select(_ => ":--|"))}");
        return string.Join('\n', lines);
    }
}
