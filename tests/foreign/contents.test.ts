import { describe } from 'node:test';
import { foreignTargets } from '../../scripts/lib/targets.js';
import { testPackagesOf } from '../install/packageContents.js';

describe("the other platforms' packages", () => {
  for (const target of foreignTargets()) testPackagesOf(target);
});
