using System.Globalization;
using System.Text;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;

namespace Itex.Runtime.Probing;

/// <summary>
/// Writes the probe's iTex source. Apart from the questions it uses only what is documented, so it has no arithmetic and no loop.
/// </summary>
internal sealed class ProbeProgram
{
    /// <summary>Tells the probe from any other program.</summary>
    public const string FirstLine = "// itex probe: asks this module questions, and sends the answers on a serial port.";

    private const int LongestKey = 40;
    private const int LongestAnswer = 40;
    private const int LongestContent = LongestKey + (2 * LongestAnswer) + 2;

    /// <summary>The texts that are measured for the character in <c>ch</c>, in the order of <see cref="CharacterWidths"/>.</summary>
    private static readonly string[] Samples = ["ch", "ch,\"0\"", "\"0\",ch,\"0\"", "\"0\",ch"];

    private static readonly string[] Sizes = [.. Enumerable.Range(0, CharacterSize.NumberCount).Select(index => $"size{index}")];

    private readonly StringBuilder source = new();
    private readonly string port;

    public ProbeProgram(string port, IReadOnlyList<Question> questions, IReadOnlyList<ProbeFont> fonts, IReadOnlyList<int> characters)
    {
        this.port = port;
        WriteSetUp();
        Send($"\"{ProbeLine.StartKey}=1\"");
        var numbered = questions
            .Select((question, index) => (Question: question, Label: $"Question {index + 1} of {questions.Count}"))
            .ToList();
        foreach (var (question, label) in numbered.Where(each => !each.Question.IsRisky))
        {
            WriteQuestion(question, label);
        }

        for (var index = 0; index < fonts.Count; index++)
        {
            WriteFont(fonts[index], index, $"Font {index + 1} of {fonts.Count}", characters);
        }

        foreach (var (question, label) in numbered.Where(each => each.Question.IsRisky))
        {
            WriteQuestion(question, label);
        }

        Add("");
        Send($"\"{ProbeLine.EndKey}=1\"");
        Add("TEXT(txtStep,\"Done. Take the card out.\"); SHOW(pgStatus);");
    }

    public override string ToString() => source.ToString();

    private static string EscapeOf(int character) => character <= 0xFF
        ? string.Create(CultureInfo.InvariantCulture, $@"\\{character:X2}")
        : string.Create(CultureInfo.InvariantCulture, $@"\\w{character:X4}");

    private void Add(string lines) => source.Append(lines.ReplaceLineEndings("\r\n")).Append("\r\n");

    private void Send(string content) => Add($"LOAD(content,{content}); RUN(fnSend);");

    private string Heading(string suffix, string step) => $"""
            POSN(10,10); TEXT(txtTitle{suffix},"itex probe",stStatus);
            POSN(10,40); TEXT(txtPort{suffix},"{port}, {ProbeLine.Settings}",stStatus);
            POSN(10,70); TEXT(txtStep{suffix},"{step}",stStatus);
        """;

    private void WriteSetUp() => Add($$"""
        {{FirstLine}}
        // It drives no pin and no other port, and writes nothing to EEPROM, flash or the clock.
        // Some questions are wrong on purpose, to see what the module does.
        // itex-ignore-file: used-before-defined, value-does-not-fit, read-only, out-of-range
        SETUP(SYSTEM){ignore=allErrors;}
        SETUP({{port}}){baud={{ProbeLine.Settings.Baud}}; data=8; stop=1; parity=N; rxi=N; txi=Y; encode=sr;}

        STYLE(stContent,Data){type=TEXT; length={{LongestContent}};}
        STYLE(stAnswer,Data){type=TEXT; length={{LongestAnswer}};}
        VAR(content,"",stContent); VAR(before,"",stAnswer); VAR(after,"",stAnswer);
        VAR(n,0,S32); VAR(m,0,S32); VAR(f,0,FLT4); VAR(t,"",TXT); VAR(u,"",TXT);
        VAR(ch,"",TXT); VAR(code,"",TXT); VAR(sample,"",TXT); VAR(loaded,0,S32);
        {{string.Join(' ', Sizes.Select(size => $"VAR({size},0,S32);"))}}

        // The wait lets the line leave before the next one is made, so the transmit buffer never fills.
        FUNC(fnSend)
        {
            LOAD({{port}},"{{ProbeLine.Opening}}",content,"{{ProbeLine.Middle}}",content,"{{ProbeLine.Closing}}\\0D\\0A");
            WAIT({{ProbeLine.MillisecondsFor(LongestContent)}});
        }

        FUNC(fnClear)
        {
            LOAD(n,-7777); LOAD(m,-7777); LOAD(f,-7777); LOAD(t,"none"); LOAD(u,"none"); LOAD(before,""); LOAD(after,"");
        }

        STYLE(stPage,Page){back=black;}
        STYLE(stStatus,Text){font=Ascii16; col=white; maxLen=40; curRel=TL;}
        PAGE(pgStatus,stPage)
        {
        {{Heading("", "Starting")}}
        }
        SHOW(pgStatus);

        // A USB adapter or a terminal program may need a moment after power-on.
        WAIT(2000);
        LOAD({{port}},"\\0D\\0A");
        """);

    // What is read before the question shows whether the module has only passed over it.
    private void WriteQuestion(Question question, string label)
    {
        Add($"\n// {question.Name}");
        Add($"TEXT(txtStep,\"{label}\"); SHOW(pgStatus); RUN(fnClear);");
        string?[] steps =
        [
            question.Given, question.Then, $"LOAD(before,{question.Read});",
            question.Ask, question.Then, $"LOAD(after,{question.Read});",
        ];
        Add(string.Join('\n', steps.OfType<string>()));
        Send($"\"{ProbeLine.QuestionPrefix}{question.Name}=\",before,\"{ProbeLine.BeforeAnswer}\",after");
    }

    private void WriteFont(ProbeFont font, int number, string label, IReadOnlyList<int> characters)
    {
        var name = font.File is null ? font.Name : $"font{number}";
        Add(font.File is null
            ? "\nLOAD(loaded,1);"
            : $"\nLIB({name},\"SDHC/{font.NameOnCard}\"); LOAD(loaded,0); CALC(loaded,{name},\"EXISTS\");");

        var texts = "YN"
            .SelectMany(trim => Samples.Select((sample, index) => (Name: $"txt{number}{trim}{index}", Trim: trim, Sample: sample)))
            .ToList();
        var sizesWithCommas = string.Join(',', Sizes.Select(size => $"\",\",{size}"));
        Add($$"""
            STYLE(st{{number}}Y,Text){font={{name}}; col=black; maxLen=4; curRel=TL; xTrim=Y;}
            STYLE(st{{number}}N,Text){font={{name}}; col=black; maxLen=4; curRel=TL; xTrim=N;}
            PAGE(pgFont{{number}},stPage)
            {
                POSN(0,0);
                {{Lines(texts.Select(text => $"TEXT({text.Name},\"0\",st{number}{text.Trim});"))}}
            {{Heading($"{number}", label)}}
            }
            FUNC(fnFont{{number}})
            {
                {{Lines(texts.Select(text => $"LOAD(sample,{text.Sample}); TEXT({text.Name},sample);"))}}
                LOAD(sample,"{{label}}, character ",code); TEXT(txtStep{{number}},sample); SHOW(pgFont{{number}});
                {{Lines(Sizes.Select(size => $"LOAD({size},-1);"))}}
                CALC({{Sizes[0]}},{{texts[0].Name}},"PIXY");
                {{Lines(texts.Select((text, index) => $"CALC({Sizes[index + 1]},{text.Name},\"PIXX\");"))}}
                LOAD(content,"{{ProbeLine.FontPrefix}}{{font.Key}}.",code,"=",loaded,{{sizesWithCommas}});
                RUN(fnSend);
            }
            """);
        foreach (var character in characters)
        {
            var code = character.ToString("X2", CultureInfo.InvariantCulture);
            Add($"LOAD(ch,\"{EscapeOf(character)}\"); LOAD(code,\"{code}\"); RUN(fnFont{number});");
        }

        static string Lines(IEnumerable<string> commands) => string.Join("\n    ", commands);
    }
}
