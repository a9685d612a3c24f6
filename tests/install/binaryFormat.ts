/** The platform that a native library or program is for, from its header. `undefined` for any other file, a .NET assembly too. */
export function nativePlatformOf(file: Buffer): string | undefined {
  if (file.length < 64) return undefined;
  const name = (system: string, machine: number, names: Record<number, string>) => `${system}-${names[machine] ?? machine}`;
  if (file.toString('latin1', 0, 4) === '\x7fELF') return name('linux', file.readUInt16LE(18), { 0x3e: 'x64', 0xb7: 'arm64' });
  if (file.readUInt32LE(0) === 0xfeedfacf) return name('osx', file.readUInt32LE(4), { 0x01000007: 'x64', 0x0100000c: 'arm64' });
  if (file.readUInt32BE(0) === 0xcafebabe) return 'osx-universal';
  const header = peHeader(file);
  return header && !header.managed ? name('win', header.machine, { 0x8664: 'x64', 0xaa64: 'arm64' }) : undefined;
}

/** The platform that a .NET assembly was compiled ahead of time for. ReadyToRun mixes a constant for the system into the machine field. */
export function readyToRunPlatformOf(file: Buffer): string | undefined {
  const machine = peHeader(file)?.machine;
  for (const [system, mask] of Object.entries({ win: 0, linux: 0x7b79, osx: 0x4644 })) {
    for (const [processor, code] of Object.entries({ x64: 0x8664, arm64: 0xaa64 })) {
      if (machine === (code ^ mask) && file.includes('RTR\0')) return `${system}-${processor}`;
    }
  }
  return undefined;
}

function peHeader(file: Buffer): { machine: number; managed: boolean } | undefined {
  if (file.toString('latin1', 0, 2) !== 'MZ') return undefined;
  const start = file.readUInt32LE(0x3c);
  const optional = start + 24;
  const directories = optional + (file.readUInt16LE(optional) === 0x20b ? 112 : 96);
  const runtimeHeader = 14;
  return { machine: file.readUInt16LE(start + 4), managed: file.readUInt32LE(directories + runtimeHeader * 8) !== 0 };
}
