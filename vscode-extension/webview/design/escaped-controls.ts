/** A control character, such as a text's cursor, has no glyph. This writes it as the source does. */
export function withEscapedControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0).toString(16).toUpperCase();
    return String.raw`\\${code.padStart(2, '0')}`;
  });
}
