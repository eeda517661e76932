import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { readInputFile } from './input-file';

const thisFile = fileURLToPath(import.meta.url);

it('reads a file whole', async () => {
  expect(await readInputFile(thisFile)).toEqual(readFileSync(thisFile));
});

it('says why it cannot read a path', async () => {
  await expect(readInputFile(`${thisFile}.gone`)).rejects.toThrow('There is no file');
  await expect(readInputFile(dirname(thisFile))).rejects.toThrow('is a folder');
  await expect(readInputFile(thisFile, 10)).rejects.toThrow('too large');
});
