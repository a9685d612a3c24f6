import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { editedFiles } from '../src/encoding/editedFiles';
import { encodingOf } from '../src/encoding/encodingOf';
import { restoreBytes } from '../src/encoding/restoreBytes';

describe('the encoding of a file', () => {
  it('is UTF-8 when the bytes are valid in it', () => assert.equal(encodingOf(Buffer.from('21°C')), 'utf8'));
  it('is Windows-1252 when they are not', () => assert.equal(encodingOf(Buffer.from('21\xB0C \x80', 'latin1')), 'windows1252'));
  it('keeps bytes that Windows-1252 lacks', () => assert.equal(encodingOf(Buffer.from([0x81, 0x40])), 'iso88591'));
});

describe('the files that an answer edits', () => {
  const edit = {
    changes: { 'file:///c%3A/a.mnu': [] },
    documentChanges: [
      { textDocument: { uri: 'file:///b.mnu', version: null }, edits: [] },
      { kind: 'create', uri: 'file:///new.mnu' },
    ],
  };
  const files = ['file:///c%3A/a.mnu', 'file:///b.mnu'];

  it('are those of a rename', () => assert.deepEqual(editedFiles('textDocument/rename', {}, edit), files));
  it('are those of all its code actions, once each', () => {
    assert.deepEqual(editedFiles('textDocument/codeAction', {}, [{ edit }, { edit }, { command: 'other' }]), files);
  });
  it('are none for an empty answer', () => assert.deepEqual(editedFiles('textDocument/rename', {}, null), []));
  it('are the document itself when it is formatted', () => {
    for (const method of ['textDocument/formatting', 'textDocument/rangeFormatting']) {
      assert.deepEqual(editedFiles(method, { textDocument: { uri: 'file:///a.mnu' } }, [{ newText: '' }]), ['file:///a.mnu']);
    }
  });
});

describe('restoring the bytes that a save replaced', () => {
  const original = Buffer.from('21\xB0C, 5 \xB5s, \xC3\xA9\xB1', 'latin1');
  const shown = '21\ufffdC, 5 \ufffds, é\ufffd';
  const restore = (saved: string) => restoreBytes(original, Buffer.from(shown), Buffer.from(saved))?.toString('latin1');

  it('gives each its place, and keeps the edit', () => {
    assert.equal(restore(`// ${shown.replace('21', '7')};`), '// 7\xB0C, 5 \xB5s, \xC3\xA9\xB1;');
  });
  it('does not guess which one was deleted', () => assert.equal(restore(shown.replace('\ufffd', '')), undefined));
  it('does not mix two encodings', () => assert.equal(restore(`${shown} Ω`), undefined));
});
