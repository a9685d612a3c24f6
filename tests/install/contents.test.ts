import { describe, it } from 'node:test';
import { toolPackagePath } from '../../scripts/lib/paths.js';
import { hostTarget } from '../../scripts/lib/targets.js';
import { checkNotices, read, testPackagesOf } from './packageContents.js';
import { unpack } from './unpack.js';

describe('the packages', () => {
  testPackagesOf(hostTarget());

  it('the dotnet tool carries the licences', () => checkNotices(read(unpack(toolPackagePath), 'THIRD-PARTY-NOTICES.txt').toString()));
});
