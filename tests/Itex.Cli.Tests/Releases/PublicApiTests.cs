using System.Reflection;
using System.Runtime.Loader;

namespace Itex.Cli.Tests.Releases;

/// <summary>A program written against a release's public C# types must still compile and run.</summary>
public sealed class PublicApiTests
{
    private static IEnumerable<string> Listings => Directory.GetDirectories(Release.Folder)
        .SelectMany(release => Directory.GetFiles(Path.Combine(release, "api")))
        .Select(file => Path.GetRelativePath(Release.Folder, file).Replace('\\', '/'))
        .Order(StringComparer.Ordinal);

    /// <summary>After a release, run these tests with <c>ITEX_RELEASED</c> set to its unpacked archive, and commit the listings.</summary>
    [OneTimeSetUp]
    public void ListNewRelease()
    {
        if (Environment.GetEnvironmentVariable("ITEX_RELEASED") is not { } folder)
        {
            return;
        }

        var context = new ReleaseContext(folder);
        foreach (var file in Directory.GetFiles(folder, "Itex.*.dll").Append(Path.Combine(folder, "itex.dll")).Distinct())
        {
            var assembly = context.LoadFromAssemblyPath(file);
            var name = assembly.GetName();
            var listing = Path.Combine(Release.Folder, name.Version!.ToString(3), "api", $"{name.Name}.txt");
            if (assembly.GetExportedTypes() is [_, ..] types && !File.Exists(listing))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(listing)!);
                File.WriteAllText(listing, string.Join('\n', PublicApi.ListingOf(types)) + '\n');
            }
        }
    }

    [TestCaseSource(nameof(Listings))]
    public void Everything_that_was_released_is_still_there(string listing)
    {
        var assembly = Assembly.Load(Path.GetFileNameWithoutExtension(listing));
        var lines = File.ReadAllLines(Path.Combine(Release.Folder, listing));
        Assert.That(lines, Is.Not.Empty);

        var breaks = PublicApi.BreaksOf(lines, assembly.GetType);
        Assert.That(string.Join('\n', breaks), Is.Empty, "These were released, and are gone or changed. Keep them, and add beside them.");
    }

    [TestCase(typeof(Released), typeof(Extended), null)]
    [TestCase(typeof(Released), typeof(MovedToBase), null)]
    [TestCase(typeof(Released), typeof(Hidden), "the whole type")]
    [TestCase(typeof(Released), typeof(WithExtraParameter), "Scale(System.Int32 factor): System.Int64")]
    [TestCase(typeof(Released), typeof(WithRenamedParameter), "Scale(System.Int32 factor): System.Int64")]
    [TestCase(typeof(Released), typeof(WithOtherResult), "Scale(System.Int32 factor): System.Int64")]
    [TestCase(typeof(Released), typeof(WithoutDefault), "can omit factor = \"1\" in Scale")]
    [TestCase(typeof(Released), typeof(WithRequiredMember), "can be created by setting []")]
    [TestCase(typeof(Released), typeof(NowSealed), "can be inherited by implementing []")]
    [TestCase(typeof(IReleased), typeof(IWithExtraMember), "can be inherited by implementing [Start]")]
    [TestCase(typeof(Sides), typeof(RenumberedSides), "Right = 1")]
    public void The_check_tells_a_break_from_an_addition(Type before, Type after, string? broken)
    {
        string[] expected = broken is null ? [] : [$"{before.FullName}: {broken}"];
        Assert.That(PublicApi.BreaksOf(PublicApi.ListingOf([before]), _ => after), Is.EqualTo(expected));
    }

    /// <summary>Takes our own assemblies from the release, and the libraries that they use from this build.</summary>
    private sealed class ReleaseContext(string folder) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name!.StartsWith("Itex.", StringComparison.Ordinal)
                ? LoadFromAssemblyPath(Path.Combine(folder, $"{assemblyName.Name}.dll"))
                : null;
    }

#pragma warning disable CA1822, CA1852 // These types exist only for their signatures.
    public class Released { public long Scale(int factor = 1) => factor; }

    public class Extended { public long Scale(int factor = 1) => factor; public long Scale(int factor, int more) => factor + more; }

    public class MovedToBase : Released;

    internal class Hidden : Released;

    public class WithExtraParameter { public long Scale(int factor = 1, int more = 0) => factor + more; }

    public class WithRenamedParameter { public long Scale(int times) => times; public long Scale(long factor = 1) => factor; }

    public class WithOtherResult { public int Scale(int factor = 1) => factor; }

    public class WithoutDefault { public long Scale(int factor) => factor; }

    public class WithRequiredMember : Released { public required int Size { get; init; } }

    public sealed class NowSealed : Released;

    public interface IReleased { void Start(); }

    public interface IWithExtraMember { void Start(); void Finish(); }

    public enum Sides { Left, Right }

    public enum RenumberedSides { Left, Centre, Right }
#pragma warning restore CA1822, CA1852
}
