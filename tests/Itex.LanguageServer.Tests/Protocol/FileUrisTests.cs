using Itex.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Itex.LanguageServer.Tests.Protocol;

public class FileUrisTests
{
    [TestCase("file:///c%3A/Panel/TU480A.mnu", @"C:\Panel\TU480A.mnu")]
    [TestCase("file:///C:/Panel/TU480A.mnu", @"C:\Panel\TU480A.mnu")]
    [TestCase("file://C:/Panel/TU480A.mnu", @"C:\Panel\TU480A.mnu")]
    [TestCase("file:/c:/Panel/a.mnu", @"C:\Panel\a.mnu")]
    [TestCase("file:///e%3A", @"E:\")]
    [TestCase("file:///e%3a/", @"E:\")]
    [TestCase("file:///d%3A/Rev%20%232/100%25/caf%C3%A9.mnu", @"D:\Rev #2\100%\café.mnu")]
    [TestCase("file://nas/share/panel/a.mnu", @"\\nas\share\panel\a.mnu")]
    [TestCase("untitled:Untitled-1", null)]
    public void A_uri_gives_its_Windows_path(string uri, string? path) =>
        Assert.That(FileUris.ToPath(DocumentUri.Parse(uri), windows: true), Is.EqualTo(path));

    [TestCase("file:///home/a/TU480A.mnu", "/home/a/TU480A.mnu")]
    [TestCase("file://localhost/home/a.mnu", "/home/a.mnu")]
    [TestCase("file:///c:/a.mnu", "/c:/a.mnu")]
    [TestCase("file:///a%20%23%3F%2541/b%5Cc.mnu", @"/a #?%41/b\c.mnu")]
    [TestCase("git:/home/a.mnu?ref=HEAD", null)]
    public void A_uri_gives_its_Unix_path(string uri, string? path) =>
        Assert.That(FileUris.ToPath(DocumentUri.Parse(uri), windows: false), Is.EqualTo(path));

    [TestCase(@"C:\Panel\TU480A.mnu", true, "file:///c:/Panel/TU480A.mnu")]
    [TestCase(@"D:\Rev #2\100%\café.mnu", true, "file:///d:/Rev%20%232/100%25/caf%C3%A9.mnu")]
    [TestCase(@"\\nas\share\a.mnu", true, "file://nas/share/a.mnu")]
    [TestCase(@"/a #?%3A/b\😀.mnu", false, "file:///a%20%23%3F%253A/b%5C%F0%9F%98%80.mnu")]
    public void A_path_gives_a_uri_that_leads_back_to_it(string path, bool windows, string uri)
    {
        Assert.That(FileUris.FromPath(path, windows).ToString(), Is.EqualTo(uri));
        Assert.That(FileUris.ToPath(DocumentUri.Parse(uri), windows), Is.EqualTo(path));
    }
}
