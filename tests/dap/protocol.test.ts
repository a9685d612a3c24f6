import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { thread } from './client.js';
import { placeOf, test, threeTaps } from './project.js';
import { assertValid } from './schema.js';

const sends = placeOf('LOAD(RS2');
const framed = (body: string) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

describe('the schema', () => {
  it('refuses a missing member, an unknown one and a fraction', () => {
    const stopped = (body: object) => () => assertValid({ seq: 1, type: 'event', event: 'stopped', body });
    assert.doesNotThrow(stopped({ reason: 'step', threadId: 1 }));
    assert.throws(stopped({ threadId: 1 }), /required property 'reason'/);
    assert.throws(stopped({ reason: 'step', thread: 1 }), /additional properties/);
    assert.throws(stopped({ reason: 'step', threadId: 1.5 }), /integer/);
  });
});

describe('a client', () => {
  test('may use URIs, and count from 0', async (client, project) => {
    const uri = pathToFileURL(project.program).href;
    await client.initializeRequest({ adapterID: 'itex', pathFormat: 'uri', linesStartAt1: false, columnsStartAt1: false });
    await client.send('launch', { scenario: project.write('a.itextest.json', JSON.stringify({ steps: threeTaps })) });
    await client.setBreakpointsRequest({ source: { path: uri }, breakpoints: [{ line: sends.line - 1 }] });
    await client.configurationDoneRequest();
    await client.stopsAt('breakpoint', { line: sends.line - 1, column: sends.column - 1 });
    assert.equal(decodeURIComponent((await client.stack())[0]?.source?.path ?? ''), decodeURIComponent(uri));
  });

  test('may set its breakpoints before it launches a folder', async (client, project) => {
    await client.initializeRequest();
    await project.setBreakpoints(placeOf('SHOW(home)'));
    await client.configurationDoneRequest();
    await client.send('launch', { program: project.folder });
    await client.stopsAt('breakpoint', placeOf('SHOW(home)'));
  });

  test('gets the answer to a step before the stop', async (client, project) => {
    await project.runTo('CALC(count');
    const { seq } = await client.nextRequest(thread);
    assert.ok(seq < (await client.nextEvent('stopped')).seq);
  });

  test('is told what is wrong with a launch, and may try again', async (client, project) => {
    await assert.rejects(client.threadsRequest(), /first request must be 'initialize'/);
    await client.initializeRequest();
    await assert.rejects(client.send('launch', {}), /Say what to debug/);
    await assert.rejects(client.send('launch', { program: 7 }), /'arguments.program' has the wrong type/);
    await assert.rejects(client.send('launch', { program: path.join(project.folder, 'gone.mnu') }), /gone\.mnu/);
    await assert.rejects(client.send('launch', { scenario: project.write('bad.itextest.json', '{"steps":[{"tip":1}]}') }), /tip/);
    await client.send('launch', { program: project.program });
    await assert.rejects(client.send('launch', { program: project.program }), /launched already/);
    await assert.rejects(client.attachRequest({}), /no request 'attach'/);
  });

  test('is told the line of a syntax error', async (client, project) => {
    project.write('TU480A.mnu', 'VAR(a, 0, U8);\nLOAD(a, 1\n');
    await assert.rejects(project.launch(), /TU480A\.mnu.*2/);
  });

  test('loses only the message that is broken or too long', async (client) => {
    await client.initializeRequest();
    client.itex.stdin.write(framed('{"seq":') + framed('[]') + framed(`"${'x'.repeat(1024 * 1024)}"`));
    await client.threadsRequest();
    for (const problem of [/not valid JSON/, /'seq'/, /at most 1,048,576/]) assert.match(client.output('stderr'), problem);
  });
});
