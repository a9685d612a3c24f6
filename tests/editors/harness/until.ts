import { setTimeout } from 'node:timers/promises';

/** Long enough for a heavily loaded machine. Shorten it with ITEX_TIMEOUT (milliseconds) while writing a test. */
export const hangGuard = Number(process.env.ITEX_TIMEOUT ?? 120_000);

/** Polls until `probe` gives something truthy, and returns it. */
export async function until<T>(what: string, probe: () => T | Promise<T>): Promise<NonNullable<Exclude<T, false>>> {
  for (const end = Date.now() + hangGuard; Date.now() < end;) {
    const value = await probe();
    if (value) return value as NonNullable<Exclude<T, false>>;
    await setTimeout(100);
  }
  throw new Error(`Timed out waiting for ${what}.`);
}

/** Repeats `attempt` until it does not throw, so that an assertion can wait for its condition. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  for (const end = Date.now() + hangGuard; ;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
      await setTimeout(100);
    }
  }
}
