import sharp from 'sharp';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { entryId } from '../../../src/domain/actions/derived-id';
import { offsetBy } from '../../../src/domain/geo/position';
import { photoOf, publicCopyOf } from '../../../src/domain/photos/photo';
import { CENTRE, plainPhoto, squareZone } from '../../../tests/support/samples';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { storePhoto } from './photo-store';

const NO_CLAIMS = { lat: null, lon: null, takenAt: null, offset: null, source: 'exif' } as const;

let town: TestTown;
let ann, ben, clerk, outsider;
let original: Buffer;
let reportCount = 0;

beforeAll(async () => {
  town = await startTestTown();
  await town.operator.act('zones.import', { zones: [squareZone('Centre')] });
  await town.operator.act('organisation.save', { id: 'parks', name: 'Parks' });
  [ann, ben] = [await town.signIn(), await town.signIn()];
  [clerk, outsider] = [
    await town.signIn('office_staff'),
    await town.signIn('office_staff', 'parks'),
  ];
  original = await sharp(await plainPhoto())
    .resize(1_200)
    .withExif({ IFD0: { Artist: 'Ann Lee' } })
    .toBuffer();
});
afterAll(() => town.close());

async function report(person, more = {}, hash?: string) {
  const cited = {
    hash: hash ?? (await storePhoto(town.services, person.id, original)),
    width: 1_200,
    height: 900,
    claims: NO_CLAIMS,
  };
  const _id = `report-${++reportCount}`;
  const position = offsetBy(CENTRE, reportCount * 50, 0);
  await person.push({
    _id,
    kind: 'report.create',
    payload: { categoryId: 'rubbish', position, photos: [cited], ...more },
  });
  await town.settled();

  const id = entryId(person.id, _id);
  const photo = photoOf(person.id, cited);
  return {
    id,
    position,
    hash: cited.hash,
    upload: `/media/cases/${id}/${photo.id}`,
    copy: `/media/cases/${id}/${publicCopyOf(photo).id}`,
  };
}

const statuses = (path, ...people) =>
  Promise.all(people.map(async ({ get }) => (await get(path)).status));

it('gives the upload to its author and their staff alone, and lets no cache keep it', async () => {
  const { upload } = await report(ann);
  expect(await statuses(upload, ann, clerk, ben, outsider, town.guest)).toEqual([
    200, 200, 404, 404, 404,
  ]);

  const { bytes, headers } = await clerk.get(upload);
  expect(bytes.equals(original)).toBe(true);
  expect(headers.get('cache-control')).toBe('private, no-store');
});

it('gives the public a copy without metadata, and a small one for lists', async () => {
  const { copy } = await report(ann);
  const [full, thumb] = [await town.guest.get(copy), await town.guest.get(`${copy}?size=thumb`)];

  expect([original.includes('Ann Lee'), full.bytes.includes('Ann Lee')]).toEqual([true, false]);
  expect((await sharp(full.bytes).metadata()).width).toBe(1_200);
  expect((await sharp(thumb.bytes).metadata()).width).toBe(480);
  expect(full.headers.get('cache-control')).toBe('public, max-age=300, must-revalidate');

  const again = await town.guest.request('GET', copy, undefined, {
    'if-none-match': full.headers.get('etag'),
  });
  expect(again.status).toBe(304);
});

it.each([{ isPrivate: true }, { categoryId: 'nuisance' }])(
  'answers for a photo with %j as for none',
  async (more) => {
    const { upload, copy } = await report(ann, more);
    const missing = await ben.get('/media/cases/no-case/no-photo');
    expect(missing.status).toBe(404);

    for (const path of [upload, copy, `${upload}?size=thumb`])
      expect((await ben.get(path)).body).toEqual(missing.body);
    expect(await statuses(upload, ann, clerk)).toEqual([200, 200]);
  },
);

it("gives nothing to someone who cites another person's hash", async () => {
  const { hash } = await report(ann, { isPrivate: true });
  const stranger = await town.signIn();
  const { upload, copy } = await report(stranger, {}, hash);
  expect([...(await statuses(upload, stranger)), ...(await statuses(copy, stranger))]).toEqual([
    404, 404,
  ]);
});

it('finds a photo by a report that joined a case, or whose case was merged', async () => {
  const first = await report(ann);
  const joined = await report(ben, { position: first.position });
  const merged = await report(ben);
  await clerk.act('case.merge', { caseId: merged.id, intoId: first.id });

  expect(await statuses(joined.upload, ben, clerk, ann)).toEqual([200, 200, 404]);
  expect(await statuses(merged.upload, ben, clerk, ann)).toEqual([200, 200, 404]);
});

it('goes by who handles the case now', async () => {
  const { id, upload } = await report(ann);
  await clerk.act('case.transfer', { caseId: id, organisationId: 'parks' });
  expect(await statuses(upload, clerk, outsider)).toEqual([404, 200]);
});
