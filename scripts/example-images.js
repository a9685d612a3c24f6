// Paints the images of the examples: node scripts/example-images.js
import { writeFileSync } from 'node:fs';
import keypad from './examples/keypad.js';
import logger from './examples/logger.js';
import { toBmp, toPng } from './examples/raster.js';
import thermostat from './examples/thermostat.js';

for (const [example, images] of Object.entries({ thermostat, keypad, logger })) {
  for (const [name, raster] of Object.entries(images)) {
    writeFileSync(new URL(`../examples/${example}/${name}`, import.meta.url), name.endsWith('.bmp') ? toBmp(raster) : toPng(raster));
  }
}
