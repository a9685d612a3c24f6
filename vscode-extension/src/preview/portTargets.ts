export interface PortTarget {
  target: string;
  description: string;
  /** What the user had typed when this was offered. */
  typed: string;
}

const suggestedTcpPort = 'tcp:5000';

/** What a port can be attached to: whatever the user has typed, then the serial devices, then TCP. */
export function portTargets(devices: string[], input: string): PortTarget[] {
  const typed = input.trim();
  const sorted = [...devices].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const targets = new Set([typed, ...sorted, suggestedTcpPort].filter((target) => target !== ''));
  return [...targets].map((target) => ({ target, description: describe(target), typed }));
}

function describe(target: string): string {
  return /^tcp:/i.test(target) ? 'Listen on this TCP port, for this computer only' : 'Serial device';
}
