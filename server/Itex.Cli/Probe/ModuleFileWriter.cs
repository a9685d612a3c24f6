using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Itex.Language.Configuration;

namespace Itex.Cli.Probe;

/// <summary>Writes <c>itex-module.json</c> in a fixed order, with one answer or character to a line, so that it compares well.</summary>
internal static class ModuleFileWriter
{
    public static byte[] Write(ModuleAnswers module)
    {
        var bytes = new MemoryStream();
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(bytes, options))
        {
            json.WriteStartObject();
            json.WriteNumber("version", ModuleAnswers.FormatVersion);
            json.WriteString("firmware", module.FirmwareText);
            json.WriteStartObject("answers");
            foreach (var (name, answer) in module.Answers.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            {
                json.WriteString(name, answer);
            }

            json.WriteEndObject();
            json.WriteStartObject("fonts");
            foreach (var (name, font) in module.Fonts.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            {
                WriteFont(json, name, font);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        bytes.Write(Encoding.ASCII.GetBytes("\n"));
        return bytes.ToArray();
    }

    private static void WriteFont(Utf8JsonWriter json, string name, MeasuredFont font)
    {
        json.WriteStartObject(name);
        if (font.Sha256 is not null)
        {
            json.WriteString("sha256", font.Sha256);
        }

        json.WriteStartObject("characters");
        foreach (var (code, size) in font.Characters.OrderBy(pair => pair.Key))
        {
            json.WritePropertyName(code.ToString("X2", CultureInfo.InvariantCulture));
            json.WriteRawValue($"[{string.Join(", ", size.Numbers)}]");
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }
}
