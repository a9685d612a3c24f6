using System.Text.Json;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Runtime;
using Itex.Runtime.Exploring;

namespace Itex.Cli.Explore;

internal static class ExploreJson
{
    private const int Version = 1;

    public static void Write(Terminal terminal, ExploreReport report) => terminal.Writer.Write(JsonOutput.Write(json =>
    {
        var result = report.Result;
        json.WriteStartObject();
        json.WriteNumber("version", Version);
        json.WriteNumber("seed", report.Seed);
        json.WriteNumber("runs", result.Runs);
        json.WriteBoolean("interrupted", report.IsInterrupted);
        json.WriteNumber("commands", result.Commands);
        json.WriteNumber("totalCommands", result.TotalCommands);
        WriteObjects(json, "faults", report.Faults, fault => WriteFault(json, fault, report.PlaceOf(fault)));
        WriteObjects(json, "notReached", result.NotReached, part => WritePart(json, part, ExploreReport.SayNotReached(part)));
        WriteObjects(json, "neverLeft", result.NeverLeft, page => WritePart(json, page, ExploreReport.SayNeverLeft(page)));
        json.WriteEndObject();
    }));

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteFault(Utf8JsonWriter json, ReportedFault fault, ProgramLocation place)
    {
        var error = fault.Found.Error;
        WritePlace(json, place);
        json.WriteString("message", error.Message);
        json.WriteBoolean("inferred", error.IsInferred);
        json.WriteBoolean("atStartUp", fault.Found.Steps.IsEmpty);
        WriteObjects(json, "callStack", error.CallStack, frame => WriteFrame(json, frame));
        json.WriteStartArray("steps");
        foreach (var sentence in fault.Found.Sentences)
        {
            json.WriteStringValue(sentence);
        }

        json.WriteEndArray();
        json.WriteString("scenarioName", fault.ScenarioName);
        json.WriteString("scenario", fault.ScenarioText);
        json.WriteString("scenarioFile", fault.ScenarioFile is { } file ? Inputs.Display(file) : null);
    }

    private static void WriteFrame(Utf8JsonWriter json, CallFrame frame)
    {
        json.WriteString("name", frame.Name);
        if (frame.Location is { } location)
        {
            WriteStart(json, location);
            return;
        }

        json.WriteNull("file");
        json.WriteNull("line");
        json.WriteNull("column");
    }

    private static void WritePart(Utf8JsonWriter json, ProgramPart part, string message)
    {
        json.WriteString("kind", ExploreReport.WordFor(part.Kind));
        json.WriteString("name", part.Name);
        WritePlace(json, part.Location);
        json.WriteString("message", message);
    }

    private static void WritePlace(Utf8JsonWriter json, ProgramLocation location)
    {
        var end = ExploreReport.LinesOf(location).End;
        WriteStart(json, location);
        json.WriteNumber("endLine", end.Line + 1);
        json.WriteNumber("endColumn", end.Character + 1);
    }

    private static void WriteStart(Utf8JsonWriter json, ProgramLocation location)
    {
        json.WriteString("file", Inputs.Display(location.File));
        json.WriteNumber("line", location.Line);
        json.WriteNumber("column", location.Column);
    }
}
