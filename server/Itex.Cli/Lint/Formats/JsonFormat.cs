using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Analysis;
using Itex.Language.Configuration;

namespace Itex.Cli.Lint.Formats;

internal static class JsonFormat
{
    public static void Write(Terminal terminal, IReadOnlyList<Finding> findings) => terminal.Writer.Write(JsonOutput.Write(json =>
    {
        json.WriteStartArray();
        foreach (var finding in findings)
        {
            var lines = finding.Lines;
            json.WriteStartObject();
            json.WriteString("file", Inputs.Display(finding.Document.Path));
            json.WriteNumber("line", lines.Start.Line + 1);
            json.WriteNumber("column", lines.Start.Character + 1);
            json.WriteNumber("endLine", lines.End.Line + 1);
            json.WriteNumber("endColumn", lines.End.Character + 1);
            json.WriteString("code", finding.Rule.Code);
            json.WriteString("rule", finding.Rule.Name);
            json.WriteString("severity", finding.Severity.Word());
            json.WriteString("message", finding.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }));
}
