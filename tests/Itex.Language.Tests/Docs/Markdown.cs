using System.Text;

namespace Itex.Language.Tests.Docs;

/// <summary>A page, built a block at a time.</summary>
internal sealed class Markdown
{
    private readonly StringBuilder text = new();

    public static string Code(string? code) => string.IsNullOrEmpty(code) ? "" : $"`{code}`";

    public static string Codes(IEnumerable<string> codes) => string.Join(' ', codes.Select(Code));

    public Markdown Add(string block)
    {
        text.Append(text.Length == 0 ? "" : "\n").Append(block).Append('\n');
        return this;
    }

    /// <summary>A table, less any column that is empty in every row.</summary>
    public Markdown Table(string[] headings, IEnumerable<string[]> rows)
    {
        var body = rows.ToList();
        var columns = Enumerable.Range(0, headings.Length).Where(column => body.Exists(row => row[column].Length > 0)).ToList();
        return body.Count == 0 ? this : Add(string.Join('\n', [Row(headings), Row([.. headings.Select(_ => "---")]), .. body.Select(Row)]));

        string Row(string[] cells) => $"| {string.Join(" | ", columns.Select(column => cells[column].Replace("|", "\\|")))} |";
    }

    public override string ToString() => text.ToString();
}
