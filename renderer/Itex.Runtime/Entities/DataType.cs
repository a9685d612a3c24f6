using Itex.Language.Text;
using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

/// <summary>A data style, read once into the form that storing needs.</summary>
internal sealed class DataType
{
    public DataType(Parameters style)
    {
        // A style that gives no type is taken as text, which loses nothing of what is stored.
        Name = style.Find("type")?.ToString() ?? "TEXT";
        (IsText, IsPointer, IsFloat) = (Name == "TEXT", Name == "POINTER", Name == "FLOAT");
        (Bits, IsSigned) = Name is ['U' or 'S', .. var bits] ? (Value.Of(bits).ToCount(), Name[0] == 'S') : (32, true);
        Length = IsPointer ? RuntimeLimits.NameLength : style.Whole("length");
        Decimals = style.Whole("decimal");
        Format = style.Word("format");
        IsEeprom = style.Word("location") == "EEPROM";
    }

    public string Name { get; }

    public bool IsText { get; }

    public bool IsPointer { get; }

    public bool IsFloat { get; }

    public int Bits { get; }

    public bool IsSigned { get; }

    public int Length { get; }

    public int Decimals { get; }

    public string Format { get; }

    public bool IsEeprom { get; }

    public long ElementBytes => IsText || IsPointer ? 8 + (2L * Length) : 8;

    /// <summary>Null if a variable of this type keeps the value as it is.</summary>
    public string? WhyNotKept(string variable, Value value)
    {
        if (IsFloat || IsPointer)
        {
            return null;
        }

        var name = Wording.Quote(variable);
        if (IsText)
        {
            var given = value.ToString().Length;
            return given > Length ? $"{name} holds up to {Wording.Count(Length, "character")}, and that text has {given}." : null;
        }

        var least = IsSigned ? -(1L << (Bits - 1)) : 0;
        var most = least + (1L << Bits) - 1;
        var number = value.ToDouble();
        var fits = double.IsInteger(number) && number >= least && number <= most;
        return fits ? null : FormattableString.Invariant($"{name} is {Name}, which holds whole numbers from {least} to {most}.");
    }

    /// <summary>Integers drop the fraction and wrap round.</summary>
    public double Fit(Value value)
    {
        if (IsFloat)
        {
            return value.ToDouble();
        }

        var high = value.ToInteger() << (64 - Bits);
        return IsSigned ? high >> (64 - Bits) : high >>> (64 - Bits);
    }
}
