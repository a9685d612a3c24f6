/**
 * A reporter for `node --test` that writes its totals, and the names of the tests that failed, as JSON.
 * @param {AsyncIterable<import('node:test/reporters').TestEvent>} events
 */
export default async function* countingReporter(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const failures = [];
  for await (const { type, data } of events) {
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    if (data.skip !== undefined || data.todo !== undefined) counts.skipped++;
    else if (data.details.type !== 'suite') counts[type === 'test:pass' ? 'passed' : 'failed']++;
    if (type === 'test:fail') failures.push(data.name);
  }
  yield JSON.stringify({ ...counts, failures });
}
