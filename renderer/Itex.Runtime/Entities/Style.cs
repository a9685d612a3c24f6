using Itex.Language.Catalogues;
using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

internal sealed class Style(string name, Parameters start, SettingContext context, PendingChanges pending)
    : Configurable(name, start.Table.Kind, context)
{
    private readonly DoubleBuffered<Parameters> parameters = new(start, pending, () => true);
    private DataType? dataType;

    public override Parameters Current
    {
        get => parameters.Value;
        protected set
        {
            // Until something is made from it, a style changes nothing on the screen.
            parameters.Set(value, isUnseen: !IsInUse);
            dataType = null;
        }
    }

    public Parameters Shown => parameters.Shown;

    public bool IsInUse { get; set; }

    public bool MakesConstants { get; init; }

    public DataType DataType => dataType ??= new(Current);

    public override void Set(ParameterDefinition parameter, Value value)
    {
        base.Set(parameter, value);
        if (parameter.Name == "xTrim" && Current.Word("xTrim") == "N")
        {
            Reporter.Note(
                NoteKind.Doubtful,
                "The sources differ on xTrim=N. The text is drawn compressed, as the guide says; a module may keep its box untrimmed.");
        }
    }
}
