import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { Ajv } from 'ajv';
import { createGenerator } from 'ts-json-schema-generator';

export type Message = DebugProtocol.Response | DebugProtocol.Event;

/**
 * The protocol's schema. Microsoft publishes it on npm only as the types that it generates from it, so it is made again from those.
 * The result is stricter than the original: it allows no member that the protocol does not name, and every number must be whole.
 */
function protocolSchema(): object {
  const path = createRequire(import.meta.url).resolve('@vscode/debugprotocol/lib/debugProtocol.d.ts');
  const schema = createGenerator({ path, skipTypeCheck: true, jsDoc: 'none' }).createSchema('*');
  return JSON.parse(JSON.stringify(schema).replaceAll('"type":"number"', '"type":"integer"')) as object;
}

const ajv = new Ajv({ strict: false, validateSchema: false }).addSchema(protocolSchema(), 'dap');

function typeNameOf(message: Message): string {
  const capitalized = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);
  if ('event' in message) return `${capitalized(message.event)}Event`;
  return message.success ? `${capitalized(message.command)}Response` : 'ErrorResponse';
}

export function assertValid(message: Message): void {
  const validate = ajv.getSchema(`dap#/definitions/DebugProtocol.${typeNameOf(message)}`);
  assert.ok(validate, `The protocol has no ${typeNameOf(message)}.`);
  assert.ok(validate(message), `${ajv.errorsText(validate.errors)} in ${JSON.stringify(message)}`);
  assert.equal(message.type, 'event' in message ? 'event' : 'response');
}
