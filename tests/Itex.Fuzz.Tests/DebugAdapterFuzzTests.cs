using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Itex.LanguageServer;

namespace Itex.Fuzz.Tests;

public sealed class DebugAdapterFuzzTests
{
    private const string Program = """
        STYLE(plain, Page) { back = black; }
        VAR(n, 0, U8); VAR(list, 0, U8, 3, 2); VAR(aim > "n", PTR); VAR(name, "a", TXT);
        FUNC(count) { CALC(n, n, 1, "+"); LOAD(list.n.0, aim); LOAD(RS2, name); }
        PAGE(home, plain) { POSN(50, 50); KEY(add, count, 40, 40, TOUCH); }
        RUN(count);
        SHOW(home);
        """;

    /// <summary>Stands for the program's path, which is never mutated: a case must read no other folder.</summary>
    private const string Source = "@";

    private static readonly string[] Words =
        ["n", "list", "list.1", "list.n.1", "aim", "name", "count", "home", "RS2", "TIMER0", "null", "true", "[]", "{}", "[null]", "\"\""];

    private static readonly (string Command, string Arguments)[] Requests =
    [
        ("setBreakpoints", """{"source":@,"breakpoints":[{"line":3,"column":35,"condition":"n > 0","hitCondition":">1"},{"line":5}]}"""),
        ("setBreakpoints", """{"source":@,"breakpoints":[{"line":3,"logMessage":"{n} of {list.1.1}"}]}"""),
        ("breakpointLocations", """{"source":@,"line":1,"column":2,"endLine":4,"endColumn":9}"""),
        ("setFunctionBreakpoints", """{"breakpoints":[{"name":"count","hitCondition":"%2"}]}"""),
        ("dataBreakpointInfo", """{"name":"n","variablesReference":1}"""),
        ("setDataBreakpoints", """{"breakpoints":[{"dataId":"n","condition":"aim = 1"}]}"""),
        ("setExceptionBreakpoints", """{"filters":["error"]}"""),
        ("stackTrace", """{"threadId":1,"startFrame":0,"levels":2}"""),
        ("variables", """{"variablesReference":1,"start":0,"count":3}"""),
        ("variables", """{"variablesReference":4,"filter":"indexed","start":1}"""),
        ("evaluate", """{"expression":"list.1","context":"hover"}"""),
        ("evaluate", """{"expression":"n > 1 AND name = \"a\"","context":"watch"}"""),
        ("evaluate", """{"expression":"LOAD(list.1.1, 2); RUN(count);","context":"repl"}"""),
        ("setVariable", """{"variablesReference":1,"name":"aim","value":"name"}"""),
        ("setExpression", """{"expression":"list.0.1","value":"7"}"""),
        .. "threads scopes exceptionInfo continue next next stepIn stepOut stepBack stepBack reverseContinue pause restart configurationDone"
            .Split(' ').Select(command => (command, """{"threadId":1}""")),
    ];

    [Test]
    public void Debug_adapter_messages()
    {
        using var folder = new TempFolder();
        var program = folder.Write("TU480A.mnu", Program);
        var scenario = folder.Write("taps.itextest.json", """{"steps":[{"tap":"add"},{"wait":50},{"tap":"add"}]}""");
        Fuzzer.Run(300, random => Conversation(random, program, scenario), (input, _) =>
        {
            using var output = new MemoryStream();
            DebugAdapterHost.RunAsync(new MemoryStream(Encoding.UTF8.GetBytes(input.Text)), output).GetAwaiter().GetResult();

            var text = Encoding.UTF8.GetString(output.ToArray());
            var messages = Regex.Split(text, @"Content-Length: \d+\r\n\r\n").Skip(1).Select(json => JsonNode.Parse(json)!).ToList();
            var answered = messages.Select(message => (int?)message["request_seq"]).OfType<int>().Where(input.Owed.Contains);
            Fuzzer.Require(answered.SequenceEqual(input.Owed), "The requests were not answered once each, in their order.");
            var failure = messages.Find(message => message.ToJsonString().Contains("Internal error", StringComparison.Ordinal));
            Fuzzer.Require(failure is null, $"{failure}");
        });
    }

    private static Input Conversation(Random random, string program, string scenario)
    {
        var launch = new JsonObject { ["program"] = program, ["scenario"] = random.Next(2) == 0 ? scenario : null, ["stopOnEntry"] = true };
        List<(string Command, string Arguments)> requests = [("initialize", "{}"), ("launch", launch.ToJsonString()), ("configurationDone", "{}")];
        requests.AddRange(Enumerable.Repeat(("next", "{}"), random.Next(12)));
        requests.RemoveAll(_ => random.Next(20) == 0);
        requests.AddRange(Enumerable.Range(0, 25).Select(_ => Mutated(random.Pick(Requests), random)));

        var source = new JsonObject { ["path"] = program }.ToJsonString();
        var text = new StringBuilder();
        var owed = new List<int>();
        foreach (var (index, (command, arguments)) in requests.Index())
        {
            var filled = arguments.Replace($"\"source\":{Source}", $"\"source\":{source}", StringComparison.Ordinal);
            var body = $$"""{"seq":{{index + 1}},"type":"request","command":"{{command}}","arguments":{{filled}}}""";
            text.Append($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n").Append(body);
            if (IsJson(body))
            {
                owed.Add(index + 1);
            }
        }

        // A broken header may take the messages after it along, so it comes last.
        text.Append(Mutator.Roughly("Content-Length: 49\r\n\r\n", random, ["x"]));
        text.Append("""{"seq":999,"type":"response","command":"threads"}""");
        return new(text.ToString(), owed);
    }

    private static (string, string) Mutated((string Command, string Arguments) request, Random random) => random.Next(4) switch
    {
        0 => (request.Command, Mutator.Roughly(request.Arguments, random, Words)),
        1 or 2 => (request.Command, Regex.Replace(request.Arguments, """(?<=:)(\d+|"([^"\\]|\\.)*")""", value => Changed(value.Value, random))),
        _ => request,
    };

    /// <summary>Changes a value and keeps it JSON, so that it reaches the debugger.</summary>
    private static string Changed(string json, Random random)
    {
        if (random.Next(2) == 0)
        {
            return json;
        }

        var isText = json.StartsWith('"');
        return isText ? JsonValue.Create(Mutator.Roughly((string)JsonNode.Parse(json)!, random, Words)).ToJsonString() : Mutator.Number(random);
    }

    private static bool IsJson(string text)
    {
        try
        {
            return JsonNode.Parse(Encoding.UTF8.GetBytes(text)) is not null;
        }
        catch (System.Text.Json.JsonException)
        {
            return false;
        }
    }

    /// <param name="Owed">The numbers of the requests that must get an answer.</param>
    private sealed record Input(string Text, List<int> Owed)
    {
        public override string ToString() => Text;
    }
}
