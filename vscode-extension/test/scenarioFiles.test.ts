import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { asScenarioName, unusedScenarioName } from '../src/testing/scenarioFiles';

describe("a recording's name", () => {
  it('gains the suffix by which scenarios are found', () => {
    for (const typed of ['start', 'start.json', 'start.JSON', 'start.itextest']) assert.equal(asScenarioName(typed), 'start.itextest.json');
    assert.equal(asScenarioName('v1.2'), 'v1.2.itextest.json');
  });
  it('stays as typed if it has the suffix', () => assert.equal(asScenarioName('Start.ITexTest.json'), 'Start.ITexTest.json'));
  it('gains a number rather than replace another file', () => {
    assert.equal(unusedScenarioName('a.itextest.json', ['A.itextest.json', 'a-2.itextest.json']), 'a-3.itextest.json');
  });
});
