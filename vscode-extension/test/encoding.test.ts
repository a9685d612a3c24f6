import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { editedFiles } from '../src/encoding/editedFiles';
import { encodingOf } from '../src/encoding/encodingOf';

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

  it('are those of a rename', () => assert.deepEqual(editedFiles('textDocument/rename', edit), files));
  it('are those of all its code actions, once each', () => {
    assert.deepEqual(editedFiles('textDocument/codeAction', [{ edit }, { edit }, { command: 'other' }]), files);
  });
  it('are none for an empty answer', () => assert.deepEqual(editedFiles('textDocument/rename', null), []));
});
