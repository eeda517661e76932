import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { areaXml, BOW_TIE, capXml, infoXml, polygon } from '../../tests/support/cap-messages';
import { newServer } from '../../tests/support/server-process';

async function setUp() {
  const server = await newServer();
  onTestFinished(server.remove);

  async function file(content: string | Buffer) {
    const path = join(server.env.DATA_DIR, 'alert.xml');
    await writeFile(path, content);
    return path;
  }
  return { server, file };
}

const oneLineOn = (cause: string) => ({
  status: 1,
  stderr: expect.stringMatching(new RegExp(`^hereabouts: .*${cause}.*\n$`)),
});

it('inspects a message, and says whether a point is inside', async () => {
  const { server, file } = await setUp();
  const path = await file(capXml('a'));
  const inspect = (at: string) => server.command('inspect', 'cap', path, `--at=${at}`);

  expect(JSON.parse((await inspect('48.1,11.5')).stdout)).toMatchObject({
    identifier: 'a',
    msgType: 'Alert',
    status: 'Actual',
    languages: ['en'],
    polygons: 1,
    circles: 0,
    inside: true,
  });
  expect(JSON.parse((await inspect('-48.1,11.5')).stdout).inside).toBe(false);
  expect(await inspect('48.1')).toMatchObject(oneLineOn('latitude and a longitude'));
});

it('imports a message, but not on a dry run or where it is broken', async () => {
  const { server, file } = await setUp();
  await server.start();
  const crossed = await file(
    capXml('a', { infos: [infoXml({ areas: areaXml(polygon(BOW_TIE)) })] }),
  );
  expect(await server.command('import', 'cap', crossed, '--dry-run')).toMatchObject(
    oneLineOn('crosses itself'),
  );

  const path = await file(
    Buffer.from(capXml('a', { infos: [infoXml({ headline: 'Überflutung' })] }), 'latin1'),
  );
  expect((await server.command('import', 'cap', path, '--dry-run')).stdout).toContain('Dry run');
  expect(await server.guest.feed('live', 'alert')).toEqual([]);

  expect((await server.command('import', 'cap', path)).stdout).toContain('It was published.');
  expect((await server.guest.feed('live', 'alert'))[0].parts[0].texts[0].headline).toBe(
    'Überflutung',
  );
});
