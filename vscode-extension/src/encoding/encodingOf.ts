import { isUtf8 } from 'node:buffer';

/** The encodings, by VS Code's names, that its guess chooses between. Any other was the user's choice, or a byte order mark's. */
export const guessedEncodings = ['utf8', 'windows1252', 'iso88591'];

/** VS Code would save each of these, which Windows-1252 leaves undefined, as another byte. */
const undefinedIn1252 = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

/** The encoding in which a file with no byte order mark shows what the server reads, and is saved unchanged. */
export function encodingOf(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return 'utf8';
  return undefinedIn1252.some((byte) => bytes.includes(byte)) ? 'iso88591' : 'windows1252';
}
