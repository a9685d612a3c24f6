using System.Globalization;
using System.Text;

namespace Itex.Preview.Presenting;

internal static class Escaping
{
    /// <summary>Text with what cannot be seen as iTex escapes, so that it reads back as the same text.</summary>
    public static string Visible(string text)
    {
        var shown = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var mayStartEscape = text[i] == '\\' && i + 1 < text.Length && (text[i + 1] == '\\' || char.IsControl(text[i + 1]));
            if (char.IsControl(text[i]) || mayStartEscape)
            {
                shown.Append(CultureInfo.InvariantCulture, $@"\\{(int)text[i]:X2}");
            }
            else
            {
                shown.Append(text[i]);
            }
        }

        return shown.ToString();
    }
}
