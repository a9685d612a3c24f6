using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

/// <summary>A variable, array or pointer. A pointer holds its target's name, which is looked up at each use.</summary>
internal sealed class Variable : Entity
{
    private readonly Style style;
    private readonly StepMeter meter;
    private readonly VariableWatch watch;
    private readonly Value initial;

    // Elements spanned by a place with so many indices given.
    private readonly int[] spans;
    private double[] numbers;
    private string[] texts;
    private bool holdsReceivedBytes;

    public Variable(string name, Style style, ImmutableArray<int> dimensions, Value initial, StepMeter meter, VariableWatch watch)
        : base(name, EntityKinds.Variable)
    {
        (this.style, this.meter, this.initial, Dimensions, IsPointer) = (style, meter, initial, dimensions, style.DataType.IsPointer);
        this.watch = watch;
        spans = new int[dimensions.Length + 1];
        spans[^1] = 1;
        for (var i = dimensions.Length - 1; i >= 0; i--)
        {
            spans[i] = spans[i + 1] * dimensions[i];
        }

        HoldsText = Type.IsText || IsPointer;
        numbers = HoldsText ? [] : new double[Count];
        texts = HoldsText ? new string[Count] : [];
        StoreInitial();
    }

    public DataType Type => style.DataType;

    public ImmutableArray<int> Dimensions { get; }

    public bool IsPointer { get; }

    public int Count => spans[0];

    public override long Bytes => Count * Type.ElementBytes;

    private bool HoldsText { get; }

    public string TargetAt(int offset) => texts[offset];

    /// <summary>The target's name, for a command that follows the pointer.</summary>
    public string ReadTarget(in Place place)
    {
        watch.Observer?.WasRead(place);
        return texts[place.Offset];
    }

    /// <summary>Goes back to the value that VAR gave it.</summary>
    public void Reload()
    {
        StoreInitial();
        watch.Observer?.WasWritten(new(this, 0, Count, IsDefinition: false));
    }

    /// <summary>Takes over what an EEPROM variable of the same shape held before the power went.</summary>
    public void Restore(Variable before)
    {
        if (before.Type.Name == Type.Name && before.Type.Length == Type.Length && before.Dimensions.SequenceEqual(Dimensions))
        {
            (numbers, texts) = (before.numbers, before.texts);
        }
    }

    public Place Index(in Place place, long index)
    {
        if (place.Depth == Dimensions.Length)
        {
            throw TooManyIndices();
        }

        return index >= 0 && index < Dimensions[place.Depth]
            ? new(this, place.Offset + ((int)index * spans[place.Depth + 1]), place.Depth + 1)
            : throw new ProgramFaultException(
                $"The index {index} is outside '{Name}', which runs from 0 to {Dimensions[place.Depth] - 1}.");
    }

    public override Place Member(in Place place, string member) =>
        NumberText.ReadWhole(member) is { } index ? Index(place, index.ToInteger()) : base.Member(place, member);

    public override Value Read(in Place place)
    {
        watch.Observer?.WasRead(place);
        if (place.Depth == Dimensions.Length)
        {
            return ElementAt(place.Offset);
        }

        var elements = new Value[spans[place.Depth]];
        for (var i = 0; i < elements.Length; i++)
        {
            elements[i] = ElementAt(place.Offset + i);
        }

        meter.ChargeItems(elements.Length);
        return Value.OfArray(elements, Type.Bits / 8);
    }

    public override void Write(in Place place, ReadOnlySpan<Value> values)
    {
        if (style.MakesConstants)
        {
            throw new NotSimulatedException($"Writing to the constant '{Name}'");
        }

        var end = Store(place, values);
        watch.Observer?.WasWritten(new(this, place.Offset, end, IsDefinition: false));
    }

    public Value ElementAt(int offset)
    {
        if (HoldsText)
        {
            return holdsReceivedBytes ? Value.OfReceived(texts[offset]) : Value.Of(texts[offset]);
        }

        return Type.IsFloat ? Value.Of(numbers[offset], Type.Decimals) : Value.Of((long)numbers[offset]);
    }

    // No source says what a dot does after a plain variable, or after an element.
    private NotSimulatedException TooManyIndices()
    {
        if (Dimensions.IsEmpty)
        {
            return new NotSimulatedException($"An index on '{Name}', which is no array,");
        }

        return HoldsText
            ? new NotSimulatedException($"An index on a text in '{Name}'")
            : new NotSimulatedException($"An index on a number in '{Name}'");
    }

    private void StoreInitial()
    {
        Array.Fill(texts, "");
        Store(new(this), [initial]);
    }

    /// <summary>Gives the offset after the last element that it wrote.</summary>
    private int Store(in Place place, ReadOnlySpan<Value> values)
    {
        var (start, count) = (place.Offset, spans[place.Depth]);
        if (place.Depth == Dimensions.Length)
        {
            Put(start, Value.Join(values));
        }
        else if (values is [var only] && (only.IsNumber || (HoldsText && only.Kind != ValueKind.Array)))
        {
            meter.ChargeItems(count / 16);
            Put(start, only);
            if (HoldsText)
            {
                texts.AsSpan(start, count).Fill(texts[start]);
            }
            else
            {
                numbers.AsSpan(start, count).Fill(numbers[start]);
            }
        }
        else
        {
            return PutEach(values, start, start + count);
        }

        return start + count;
    }

    // Into numbers, a text goes one character code to an element: that is how a port's bytes reach an array.
    private int PutEach(ReadOnlySpan<Value> values, int next, int end)
    {
        for (var i = 0; i < values.Length && next < end; i++)
        {
            if (values[i].Kind == ValueKind.Array)
            {
                next = PutEach(values[i].Elements, next, end);
            }
            else if (HoldsText || values[i].IsNumber)
            {
                Put(next++, values[i]);
            }
            else
            {
                var codes = values[i].EncodedBytes is { } bytes ? System.Text.Encoding.Latin1.GetString(bytes) : values[i].ToString();
                foreach (var character in codes.AsSpan(0, Math.Min(codes.Length, end - next)))
                {
                    Put(next++, Value.Of(character));
                }
            }
        }

        return next;
    }

    private void Put(int offset, Value value)
    {
        if (!HoldsText)
        {
            numbers[offset] = Type.Fit(value);
            return;
        }

        holdsReceivedBytes = Count == 1 && value.IsReceived;
        var text = value.ToString();
        var fits = text.Length <= Type.Length;
        if (IsPointer && !fits)
        {
            throw ProgramFaultException.Limit($"The name that '{Name}' is aimed at", RuntimeLimits.NameLength, "characters");
        }

        texts[offset] = fits ? text : text[..Type.Length];
    }
}
