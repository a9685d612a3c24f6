const nonAscii = /[\x80-\xff]+/g;

function asText(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

/**
 * Puts back the bytes that a save in the wrong encoding has replaced, and keeps the edits.
 * `damaged` is what saving `original` with no edit would give.
 * Gives nothing if an edit added, removed or changed text outside ASCII, since a byte's place is then a guess.
 */
export function restoreBytes(original: Uint8Array, damaged: Uint8Array, saved: Uint8Array): Buffer | undefined {
  const originalRuns = asText(original).match(nonAscii) ?? [];
  const damagedRuns = asText(damaged).match(nonAscii) ?? [];
  const savedRuns = asText(saved).match(nonAscii) ?? [];
  const runsCorrespond = originalRuns.length === damagedRuns.length && damagedRuns.join(' ') === savedRuns.join(' ');
  if (!runsCorrespond) return undefined;

  let next = 0;
  const restored = asText(saved).replace(nonAscii, (run) => originalRuns[next++] ?? run);
  return Buffer.from(restored, 'latin1');
}
