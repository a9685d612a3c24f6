namespace Itex.Fuzz.Tests.Rewrites;

/// <summary>Writes random programs that run without an error, send and draw what they work out, and still have findings.</summary>
internal sealed class RunningProgramWriter(Random random)
{
    private static readonly string[] Texts =
    [
        "plain", "count", "a, b); {c}", "// no comment", "Use “A”, “B”.", "5”, or “6", "#FF0000\u00A0x", @"\\41\\42C", @"21\\B0C", "21°C",
        @"two\\0D\\0A", @"\\w0041\\22", @"one\n", @"a\\5C\\34\\31", @"a\\\\34\\31",
    ];

    private readonly List<string> labels = [];
    private int made;

    public static string Write(Random random) => new RunningProgramWriter(random).Program();

    private string Program() => $$"""
        SETUP(SYSTEM) { encode = {{random.Pick(["s", "m"])}}; }
        STYLE(stPage, Page) { back = \\102030; }
        STYLE(stText, Text) { font = {{random.Pick(["Ascii16", "ASCII16"])}}; col = \\FFFF00; maxLen = 12; }
        STYLE(stBox, Draw) { type = box; back = \\00FF80; col = red; }
        VAR(count, 1, U8); VAR(idle, 300, U8); VAR(list, \\07, U8, 4); VAR(word, {{Text()}}, TXT); VAR(aim > "count", PTR);
        FUNC(fnStep) { CALC(count, count, 3, "+"); LOAD(RS2, count, aim); }
        FUNC(fnHost) { SHOW(pgHost); LOAD(hostLevel, count, {{Text()}}); }
        {{Page("pgOne")}}
        {{Page("pgTwo")}}
        {{Commands(4, 0)}}
        SHOW(pgOne);
        """;

    private string Page(string name)
    {
        var rows = Enumerable.Range(0, random.Next(2, 5)).Select(Row).ToList();
        return $"PAGE({name}, stPage) {{\n{string.Join('\n', rows)}\n}}";
    }

    private string Row(int row)
    {
        var cursor = row > 0 && random.Next(2) == 0 ? "POSN(+0, +50);" : $"POSN(100, {40 + (50 * row)});";
        var label = $"txt{made++}";
        var place = random.Next(4) == 0 ? $", 300, {40 + (50 * row)}" : "";
        var box = $"DRAW(box{made++}, 40, 30, stBox);";
        var placed = random.Next(4) == 0 ? $" POSN(200, {40 + (50 * row)}, {label});" : "";
        labels.Add(label);
        var key = $"KEY(key{made++}, [{Commands(3, 1)}], 30, 30, TOUCH);";
        return $"{cursor} {box} TEXT({label}, {Text()}, stText{place}); {key}{placed}";
    }

    private string Text() => $"\"{random.Pick(Texts)}\"";

    private string Commands(int most, int depth) =>
        string.Join(' ', Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => Command(depth)));

    private string Command(int depth) => random.Next(depth < 3 ? 11 : 8) switch
    {
        0 => $"LOAD(RS2, {Text()}, word);",
        1 => "RUN(fnStep);",
        2 => $"TEXT({random.Pick(labels)}, {random.Pick([Text(), "count"])});;",
        3 => "LOAD(list.2, 999); LOAD(RS2, %H02%list.2);",
        4 => $"SHOW({random.Pick(["pgOne", "pgTwo"])});",
        5 => "WAIT(10);",
        6 => "IF(count = 0 ? [LOAD(hostMode, 1); RUN(fnHost);]);",
        7 => $"LOAD(word, {Text()});",
        8 => $"IF(count > 3 ? [{Commands(2, depth + 1)}] : [{Commands(2, depth + 1)}]);",
        9 => $"LOOP(again, 2) {{ {Commands(2, depth + 1)} IF(count > 6 ? [EXIT(again);]); }}",
        _ => $"RUN([{Commands(2, depth + 1)}]);",
    };
}
