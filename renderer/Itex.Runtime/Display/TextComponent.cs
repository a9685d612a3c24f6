using System.Drawing;
using System.Text;
using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

internal sealed class TextComponent : Component
{
    // Room for line breaks and the password and cursor codes, which maxLen does not count.
    private const int MaxCodes = 128;

    private readonly int maxLength;

    public TextComponent(string name, Style style, Point position, Value value, ComponentContext context)
        : base(name, EntityKinds.Text, new(style, position), context)
    {
        maxLength = style.Current.Whole("maxLen");
        Load([value]);
    }

    public override long Bytes => 2 * (maxLength + MaxCodes);

    protected override void Load(ReadOnlySpan<Value> values)
    {
        var text = Cut(Value.Join(values).ToString());
        State = State with { Text = text };
        Context.Library.Fonts.Check(text, State.Style.Current);
    }

    protected override SceneItem Build(ComponentState state, Parameters style)
    {
        var font = Context.Library.Fonts.Of(style).With(style.Whole("size"), isCompressed: style.Word("xTrim") == "N");
        var format = new TextFormat(font, maxLength, style.Whole("maxRows"))
        {
            Across = AlignmentOf(style.Word("justify")) ?? AnchorOf(style).Across(),
            Down = AlignmentOf(style.Word("yAlign")) ?? AnchorOf(style).Down(),
            Padding = style.Whole("padding"),
            MinSize = new(style.Whole("width"), style.Whole("height")),
        };
        return new TextItem(TextLayout.Of(state.Text!, format, Context.Metrics))
        {
            Name = Name,
            Position = state.Position,
            Colour = style.Colour("col") ?? 0,
            Back = style.Colour("back") ?? 0,
        };
    }

    private static Alignment? AlignmentOf(string word) => word switch
    {
        "left" or "top" => Alignment.Start,
        "centre" => Alignment.Centre,
        "right" or "bottom" => Alignment.End,
        _ => null,
    };

    // Codes after the cut stay, so that a full field keeps its cursor.
    private string Cut(string text)
    {
        if (text.Length <= maxLength)
        {
            return text;
        }

        var (kept, shown, codes) = (new StringBuilder(), 0, 0);
        foreach (var rune in text.EnumerateRunes())
        {
            var isCode = rune.Value is (>= 1 and <= 7) || (rune.Value is '\r' or '\n' && shown <= maxLength);
            if (isCode ? codes++ < MaxCodes : shown++ < maxLength)
            {
                kept.Append(rune.ToString());
            }
        }

        return kept.ToString();
    }
}
