import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { portTargets } from '../src/preview/portTargets';

describe('what a port can be attached to', () => {
  const offered = (typed: string) => portTargets(['COM10', 'COM2'], typed).map(({ target }) => target);

  it('is each device in the order of its number, then TCP', () => assert.deepEqual(offered(''), ['COM2', 'COM10', 'tcp:5000']));
  it('starts with what was typed, so that COM1 does not open COM10', () => assert.equal(offered(' COM1 ')[0], 'COM1'));
  it('lists a typed device once', () => assert.deepEqual(offered('COM10'), ['COM10', 'COM2', 'tcp:5000']));
});
