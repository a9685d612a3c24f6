import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe } from 'node:test';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { thread } from './client.js';
import { placeOf, test, threeTaps } from './project.js';

const counts = 'CALC(count';
const sums = 'CALC(aim';
const sends = 'LOAD(RS2';
const calls = 'RUN(fnSum)';
const keeps = 'LOAD(slot, count)';
const shows = 'TEXT(shown, count);;';
const overruns = 'LOAD(count, readings';

describe('breakpoints', () => {
  test('on a line stop at each pass, and the session ends with its scenario', async (client, project) => {
    await project.launch(threeTaps);
    const [breakpoint] = await project.setBreakpoints({ line: placeOf(sends).line });
    assert.deepEqual([breakpoint?.verified, breakpoint?.source?.path], [true, project.program]);
    await client.configurationDoneRequest();
    for (const total of ['1', '3', '6']) {
      const stop = await client.stopsAt('breakpoint', placeOf(sends));
      assert.deepEqual(stop.hitBreakpointIds, [breakpoint?.id]);
      assert.equal(await client.value('total'), total);
      await client.continueRequest(thread);
    }
    assert.equal(await client.exitCode(), 0);
    assert.match(client.output('stdout'), /T=1[^]*T=3[^]*T=6/);
  });

  test('can be put on each command of a line', async (client, project) => {
    await project.runTo(shows);
    assert.equal(await client.value('slot'), '1');
    const line = { source: { path: project.program }, line: placeOf(shows).line };
    const { body } = (await client.send('breakpointLocations', line)) as DebugProtocol.BreakpointLocationsResponse;
    assert.deepEqual(body.breakpoints, [placeOf(keeps), placeOf(shows)]);
  });

  test('take a condition', async (client, project) => {
    await project.runTo(sends, { condition: 'total > 3 AND name = "pump"' });
    assert.equal(await client.value('count'), '3');
  });

  test('take a hit count', async (client, project) => {
    await project.runTo(sends, { hitCondition: '2' });
    assert.equal(await client.value('count'), '2');
  });

  test('write a log message in place of a stop', async (client, project) => {
    await project.launch(threeTaps);
    await project.setBreakpoints({ ...placeOf(sends), logMessage: '{name} at {total}' });
    await client.configurationDoneRequest();
    assert.equal(await client.exitCode(), 0);
    assert.match(client.output('console'), /pump at 1\npump at 3\npump at 6\n/);
  });

  test('say why they will never stop', async (client, project) => {
    await project.launch(threeTaps);
    const states = await project.setBreakpoints(
      { line: 900 },
      { ...placeOf(sends), condition: 'count >' },
      { ...placeOf(sums), hitCondition: 'often' },
    );
    const { body } = await client.setFunctionBreakpointsRequest({ breakpoints: [{ name: 'fnNowhere' }] });
    const all = [...states, ...body.breakpoints];
    assert.deepEqual(
      all.map(({ verified }) => verified),
      [false, false, false, false],
    );
    [/command/, /condition/i, /hit count/i, /fnNowhere/].forEach((reason, index) => assert.match(all[index]?.message ?? '', reason));
  });

  test('on a function stop at its first command', async (client, project) => {
    await project.launch(threeTaps);
    await client.setFunctionBreakpointsRequest({ breakpoints: [{ name: 'fnSum' }] });
    await client.configurationDoneRequest();
    await client.stopsAt('function breakpoint', placeOf(sums));
  });

  test('on a variable stop at a write through a pointer', async (client, project) => {
    await project.runTo(counts);
    const { body } = await client.dataBreakpointInfoRequest({ variablesReference: await client.scope('Variables'), name: 'total' });
    assert.ok(body.dataId);
    await client.setDataBreakpointsRequest({ breakpoints: [{ dataId: body.dataId }] });
    await client.continueRequest(thread);
    await client.stopsAt('data breakpoint', placeOf(sums));
    assert.equal((await client.dataBreakpointInfoRequest({ name: 'nothing' })).body.dataId, null);
  });
});

describe('a run-time error', () => {
  test('stops the program, and reverse continue finds the write that caused it', async (client, project) => {
    await project.launch([{ tap: 'add' }, { tap: 'wreck' }]);
    await client.configurationDoneRequest();
    await client.stopsAt('exception', placeOf(overruns));
    assert.match((await client.exceptionInfoRequest(thread)).body.description ?? '', /250/);

    await client.setDataBreakpointsRequest({ breakpoints: [{ dataId: 'slot' }] });
    await client.reverseContinueRequest(thread);
    await client.stopsAt('data breakpoint', placeOf('LOAD(slot, 250)'));
    assert.equal(await client.value('name'), 'pump');
  });

  test('only ends the session if its filter is off', async (client, project) => {
    await project.launch([{ tap: 'wreck' }]);
    await client.setExceptionBreakpointsRequest({ filters: [] });
    await client.configurationDoneRequest();
    assert.equal(await client.exitCode(), 1);
    assert.match(client.output('stderr'), /250/);
    assert.deepEqual(client.events('stopped'), []);
  });
});

describe('moving', () => {
  test('steps over, in, out and back', async (client, project) => {
    await project.runTo(counts);
    await client.nextRequest(thread);
    await client.stopsAt('step', placeOf(calls));
    await client.stepInRequest(thread);
    await client.stopsAt('step', placeOf(sums));
    await client.nextRequest(thread);
    await client.stopsAt('step', placeOf(sends));
    assert.equal(await client.value('total'), '1');
    await client.stepBackRequest(thread);
    await client.stopsAt('step', placeOf(sums));
    assert.equal(await client.value('total'), '0');
    await client.stepOutRequest(thread);
    await client.stopsAt('step', placeOf(keeps));
  });

  test('continues in reverse to the breakpoint of the tap before', async (client, project) => {
    await project.runTo(sends);
    await client.continueRequest(thread);
    await client.stopsAt('breakpoint', placeOf(sends));
    await client.reverseContinueRequest(thread);
    await client.stopsAt('breakpoint', placeOf(sends));
    assert.deepEqual([await client.value('count'), await client.value('total')], ['1', '1']);
  });

  test('stops on entry, pauses a program with no scenario, and terminates', async (client, project) => {
    await project.launch(undefined, { stopOnEntry: true });
    await client.configurationDoneRequest();
    await client.stopsAt('entry', { line: 1, column: 1 });
    await client.continueRequest(thread);
    await client.pauseRequest(thread);
    assert.equal((await client.nextEvent<DebugProtocol.StoppedEvent>('stopped')).body.reason, 'pause');
    assert.equal((await client.stack())[0]?.source?.path, project.program);
    await client.terminateRequest();
    await client.nextEvent('terminated');
    await assert.rejects(client.continueRequest(thread), /has ended/);
    await client.disconnectRequest();
  });

  test('restarts from the first step, with the same breakpoints', async (client, project) => {
    await project.runTo(sends);
    await client.continueRequest(thread);
    await client.stopsAt('breakpoint', placeOf(sends));
    await client.restartRequest({});
    await client.stopsAt('breakpoint', placeOf(sends));
    assert.equal(await client.value('count'), '1');
  });

  test('reads the files again when it restarts', async (client, project) => {
    await project.runTo(sends);
    project.write('TU480A.mnu', fs.readFileSync(project.program, 'utf8').replace('count, 1, "+"', 'count, 9, "+"'));
    await client.restartRequest({});
    await client.stopsAt('breakpoint', placeOf(sends));
    assert.equal(await client.value('count'), '9');
  });

  test('stops nowhere with noDebug, and reports a failed check with its place', async (client, project) => {
    await project.launch([{ tap: 'add' }, { expect: { values: { count: 5 } } }], { noDebug: true });
    await project.setBreakpoints(placeOf(counts));
    await client.configurationDoneRequest();
    assert.equal(await client.exitCode(), 1);
    const problem = client.events<DebugProtocol.OutputEvent>('output').find(({ body }) => body.category === 'stderr');
    assert.match(problem?.body.output ?? '', /expected 5, actual 1/);
    assert.equal(problem?.body.source?.name, 'steps.itextest.json');
  });
});

describe('a stopped program', () => {
  test('has one thread, whose stack starts with the key', async (client, project) => {
    await project.runTo(sends);
    assert.deepEqual((await client.threadsRequest()).body.threads, [{ id: 1, name: 'Module' }]);
    const [inner, outer, cause, ...rest] = await client.stack();
    assert.deepEqual([inner?.name, outer?.name, outer?.line, rest], ['function fnSum', 'function fnAdd', placeOf(calls).line, []]);
    assert.match(cause?.name ?? '', /\badd\b/);
    const { body } = await client.stackTraceRequest({ ...thread, startFrame: 1, levels: 1 });
    assert.deepEqual(body, { stackFrames: [outer], totalFrames: 3 });
  });

  test('shows an array in pages, a pointer with its target, the components and the hardware', async (client, project) => {
    await project.runTo(sends);
    const variables = await client.scope('Variables');
    const { variablesReference, indexedVariables } = await client.child(variables, 'readings');
    assert.equal(indexedVariables, 200);
    const page = await client.variablesRequest({ variablesReference, filter: 'indexed', start: 198, count: 100 });
    assert.deepEqual(
      page.body.variables.map(({ evaluateName, value }) => `${evaluateName}=${value}`),
      ['readings.198=7', 'readings.199=7'],
    );
    assert.deepEqual((await client.variablesRequest({ variablesReference, filter: 'named' })).body.variables, []);
    assert.match((await client.child(variables, 'aim')).value, /total/);
    await client.child(await client.scope('Components of home'), 'shown');
    await client.scope('Hardware');
  });

  test('gives values as the program would print them', async (client, project) => {
    await project.runTo(sends);
    for (const context of ['watch', 'hover', 'repl']) {
      const values = await Promise.all(['level', 'name', 'readings.count', 'aim'].map((name) => client.value(name, context)));
      assert.deepEqual(values, ['2.50', 'pump', '7', '1'], context);
    }
    await assert.rejects(client.value('nothing'), /nothing/);
  });

  test('takes new values, and commands from the console alone', async (client, project) => {
    await project.runTo(sums, {}, [{ tap: 'add' }, { expect: { sent: { RS2: 'T=140\r' }, values: { name: 'fan' } } }]);
    const { body } = await client.setVariableRequest({ variablesReference: await client.scope('Variables'), name: 'count', value: '40' });
    assert.equal(body.value, '40');
    await client.send('setExpression', { expression: 'total', value: '100' });
    await client.value('LOAD(name, "fan");', 'repl');
    await assert.rejects(client.value('LOAD(name, "hover");', 'hover'));
    await client.continueRequest(thread);
    assert.equal(await client.exitCode(), 0, client.output('stderr'));
  });
});
