namespace Itex.Rendering.Png;

/// <summary>The checksum that ends a zlib stream. That of a whole can be worked out from those of its parts.</summary>
/// <param name="Sum">Of the bytes.</param>
/// <param name="SumOfSums">Of the sums so far, after each byte.</param>
internal readonly record struct Adler32(long Length, long Sum, long SumOfSums)
{
    private const int Modulus = 65521;

    public static Adler32 Empty => default;

    /// <summary>The format starts the sum at 1, which adds the length to the sum of sums.</summary>
    public uint Value => (uint)((((SumOfSums + Length) % Modulus) << 16) | ((Sum + 1) % Modulus));

    /// <summary>For up to 200 MB, past which the sums would overflow.</summary>
    public static Adler32 Of(ReadOnlySpan<byte> bytes)
    {
        long sum = 0, sumOfSums = 0;
        foreach (var value in bytes)
        {
            sum += value;
            sumOfSums += sum;
        }

        return new(bytes.Length, sum % Modulus, sumOfSums % Modulus);
    }

    public Adler32 Then(Adler32 next) =>
        new(Length + next.Length, (Sum + next.Sum) % Modulus, (SumOfSums + (Sum * next.Length) + next.SumOfSums) % Modulus);
}
