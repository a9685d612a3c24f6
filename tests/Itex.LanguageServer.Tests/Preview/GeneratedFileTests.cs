using Itex.Language.Tests.Docs;
using Itex.LanguageServer.Preview;
using Itex.Preview;
using Itex.Preview.Messages;

namespace Itex.LanguageServer.Tests.Preview;

public class GeneratedFileTests
{
    private const string Command = "dotnet test tests/Itex.LanguageServer.Tests --filter GeneratedFileTests -e ITEX_UPDATE=1";

    [Test]
    public void The_extensions_types_are_those_of_the_records() =>
        GeneratedFile.Check("vscode-extension/src/preview/protocol.ts", Protocol(), Command);

    private static string Protocol()
    {
        var types = new TypeScriptTypes();
        var notifications = new List<string>();
        var requests = new List<string>();
        foreach (var method in PreviewMethods.All)
        {
            var parameters = types.NameOf(method.ParameterType, isSentByEditor: true);
            if (method.ResultType is { } result)
            {
                requests.Add($"  {method.Name}: {{ parameters: {parameters}; result: {types.NameOf(result, isSentByEditor: false)} }};");
            }
            else
            {
                notifications.Add($"  {method.Name}: {parameters};");
            }
        }

        var update = types.NameOf(typeof(Update), isSentByEditor: false);
        return $$"""
            // Generated from the records in server/Itex.Preview/Messages, whose comments say what each member means.
            // To update: {{Command}}

            /** Comes before the name of each notification and request. */
            export const methodPrefix = '{{PreviewHandler.Prefix}}';

            /** The server's one notification, which carries an {@link {{update}}}. */
            export const updateMethod = '{{PreviewHandler.UpdateMethod}}';

            export interface Notifications {
            {{string.Join('\n', notifications)}}
            }

            export interface Requests {
            {{string.Join('\n', requests)}}
            }

            {{string.Join("\n\n", types.Declarations)}}

            """;
    }
}
