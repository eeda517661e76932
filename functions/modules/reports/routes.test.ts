import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { offsetBy } from '../../../src/domain/geo/position';
import { form } from '../../../tests/support/client';
import {
  CENTRE,
  plainPhoto,
  potholeAt,
  reportAction,
  rubbishAt,
  squareZone,
} from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';

let town, ann, ben, office;
let spots = 0;
const newSpot = () => offsetBy(CENTRE, 100 * (spots += 1), 0);
const daysAgo = (days) => new Date(Date.now() - days * DAY_MS).toISOString();

const send = (fields, headers) => ann.post('/api/report', form(fields), headers);
const nearby = async ({ lat, lon }, more = '') =>
  (await town.guest.get(`/api/issues/nearby?latitude=${lat}&longitude=${lon}&radius=30${more}`))
    .body;

beforeAll(async () => {
  town = await startTestTown();
  await town.operator.act('zones.import', { zones: [squareZone('Centre', CENTRE, 30_000)] });
  [ann, ben, office] = await Promise.all(
    ['citizen', 'citizen', 'office_staff'].map((role) => town.signIn(role)),
  );
});
afterAll(() => town.close());

describe('reporting', () => {
  it('makes one case with a count of fifty from fifty simultaneous reports', async () => {
    const spot = newSpot();
    const fields = await potholeAt(spot);
    const replies = await Promise.all(Array.from({ length: 50 }, () => send(fields)));

    expect(new Set(replies.map(({ status, body }) => `${status} ${body.outcome}`))).toEqual(
      new Set(['201 accepted']),
    );
    expect(await nearby(spot)).toMatchObject([
      { status: 'REPORTED', report_count: 50, zone: 'Centre' },
    ]);
  });

  it('counts a repeated Idempotency-Key once, for each caller apart', async () => {
    const spot = newSpot();
    const key = { 'idempotency-key': 'same key' };
    const replies = await Promise.all([1, 2, 3].map(() => send(rubbishAt(spot), key)));
    await ben.post('/api/report', form(rubbishAt(spot)), key);

    expect(new Set(replies.map(({ body }) => body.id)).size).toBe(1);
    expect(await nearby(spot)).toMatchObject([{ report_count: 2 }]);
    expect((await send(rubbishAt(newSpot()), key)).body.code).toBe('id_reused');
  });

  it('joins a late report to the case that was open when it was made', async () => {
    const spot = newSpot();
    const { id } = await ann.report(rubbishAt(spot));
    await office.act('case.change-status', { caseId: id, status: 'CLOSED' });

    await ben.report(rubbishAt(spot, { timestamp: daysAgo(1) }));
    expect(await nearby(spot)).toMatchObject([{ status: 'CLOSED', report_count: 2 }]);
    await ben.report(rubbishAt(spot));
    expect(await nearby(spot, '&status_exclude=resolved,CLOSED')).toMatchObject([
      { status: 'REPORTED', report_count: 1 },
    ]);
  });

  const flaws = [
    ['accuracy_too_low', { accuracy_meters: 5.1 }],
    ['location_required', { accuracy_meters: undefined }],
    ['photo_required', { photo: undefined }],
    ['exif_missing', { exif_timestamp: undefined }],
    ['exif_missing', { exif_timestamp: '0000:00:00 00:00:00' }],
    ['exif_missing', { exif_lat: 0, exif_long: 0 }],
    ['photo_too_old', { exif_timestamp: daysAgo(7.1) }],
    ['photo_too_far', { exif_lat: CENTRE.lat + 0.0001 }],
    ['report_too_late', { timestamp: daysAgo(7.1), exif_timestamp: daysAgo(7.1) }],
  ];

  it.each(flaws)('is refused as %s only where the category is strict', async (code, flaw) => {
    const spot = newSpot();
    expect(await send(await potholeAt(spot, flaw))).toMatchObject({ status: 422, body: { code } });
    expect((await send(await potholeAt(spot, { ...flaw, category_id: 'rubbish' }))).status).toBe(
      201,
    );
    expect(await nearby(spot)).toMatchObject([{ category_id: 'rubbish' }]);
  });

  it.each([
    ['EXIF', (iso) => iso.slice(0, 19).replaceAll('-', ':').replace('T', ' ')],
    ['an offset', (iso) => `${iso.slice(0, 16)}-0300`],
    ['seconds', (iso) => Math.floor(Date.parse(iso) / 1000)],
    ['milliseconds', (iso) => Date.parse(iso)],
  ])('reads times spelled with %s', async (_spelling, spell) => {
    const at = (days) => ({
      timestamp: spell(daysAgo(days)),
      exif_timestamp: spell(daysAgo(days)),
    });
    expect((await send(await potholeAt(newSpot(), at(1)))).status).toBe(201);
    expect((await send(await potholeAt(newSpot(), at(9)))).body.code).toBe('report_too_late');
  });

  it("accepts a report from a clock that is years out, given that clock's time", async () => {
    const times = { timestamp: daysAgo(901), exif_timestamp: daysAgo(901), sent_at: daysAgo(900) };
    expect((await send(await potholeAt(newSpot(), times))).status).toBe(201);
  });

  it("believes a photo's own EXIF before the fields, and never serves it", async () => {
    const exif = { IFD0: { Make: 'SecretCam' }, IFD2: { DateTimeOriginal: '2011:01:13 14:33:39' } };
    const photo = await sharp(await plainPhoto())
      .withExif(exif)
      .toBuffer();
    const spot = newSpot();
    expect((await send(await potholeAt(spot, { photo }))).body.code).toBe('photo_too_old');

    await ann.report(rubbishAt(spot, { photo }));
    const served = await town.guest.get((await nearby(spot))[0].photos[0]);
    expect(await sharp(served.bytes).metadata()).toMatchObject({ format: 'jpeg', width: 320 });
    expect(served.bytes.includes('SecretCam')).toBe(false);
  });
});

describe('bad input', async () => {
  const photo = await plainPhoto();
  const enormous = Buffer.from(await sharp(photo).png().toBuffer());
  enormous.writeUInt32BE(60_000, 16);
  enormous.writeUInt32BE(60_000, 20);

  it.each([
    ['not_an_image', /not a photo/, { photo: Buffer.from('<svg onload="a()"/>') }],
    ['not_an_image', /not a photo/, { photo: 'only text' }],
    ['photo_truncated', /truncated/, { photo: photo.subarray(0, photo.length - 200) }],
    ['photo_too_large', /60,000/, { photo: enormous }],
    ['too_many_photos', /at most 4/, { photo: Array(5).fill(photo) }],
    ['invalid', /latitude/, { latitude: 90.1 }],
    ['invalid', /latitude.*is missing/, { latitude: '' }],
    ['invalid', /longitude.*point for decimals/, { longitude: '11,5' }],
    ['invalid', /longitude/, { longitude: 'NaN' }],
    ['invalid', /accuracy_meters/, { accuracy_meters: -1 }],
    ['invalid', /category_id/, { category_id: undefined }],
    ['invalid', /timestamp/, { timestamp: '2030-02-30T10:00:00Z' }],
    ['invalid', /description/, { description: 'x'.repeat(2_001) }],
    ['invalid', /description/, { description: 'x'.repeat(100_000) }],
    ['unknown_category', /dragons/, { category_id: 'dragons' }],
    ['forged_author', /author/, { user_id: 'someone' }],
  ])('gets %s, saying %s, and leaves nothing behind', async (code, cause, flaw) => {
    const spot = newSpot();
    const { status, body } = await send(rubbishAt(spot, flaw));

    expect(Math.floor(status / 100)).toBe(4);
    expect(body).toMatchObject({ code, message: expect.stringMatching(cause) });
    expect(await nearby(spot)).toEqual([]);
  });

  it.each([
    ['application/json', '{"latitude":'],
    ['application/json', '[[]]'],
    ['application/json', '{"latitude":{"toString":1}}'],
    ['multipart/form-data', 'no boundary'],
    [
      'multipart/form-data; boundary=b',
      '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\ncut',
    ],
    ['text/xml', '<report/>'],
  ])('refuses a body of %s that reads %j', async (type, body) => {
    const headers = { authorization: `Bearer ${ann.token}`, 'content-type': type };
    const reply = await fetch(`${town.url}/api/report`, { method: 'POST', headers, body });
    expect([reply.status, (await reply.json()).code]).toEqual([400, 'invalid']);
  });

  it('still lists a case whose device was set to the dawn of time', async () => {
    const spot = newSpot();
    await ann.push({ ...reportAction('ancient', spot), createdAt: -8e15, sentAt: 8e15 });
    await town.settled();
    expect(await nearby(spot)).toMatchObject([{ created_at: '1970-01-01T00:00:00.000Z' }]);
  });

  it('asks a guest to sign in', async () => {
    const { status, body } = await town.guest.post('/api/report', form(rubbishAt()));
    expect([status, body.code]).toEqual([401, 'sign_in_required']);
  });
});

describe('following', () => {
  it('raises the count for evidence of type REPORT alone', async () => {
    const spot = newSpot();
    const { id } = await ann.report(rubbishAt(spot));
    const add = (fields) => ben.post(`/api/issues/${id}/evidence`, fields);

    expect((await add(form({ evidence_type: 'REPORT', photo: await plainPhoto() }))).status).toBe(
      201,
    );
    expect((await add({ evidence_type: 'COMMENT', description: 'Still there' })).status).toBe(201);
    expect(await nearby(spot)).toMatchObject([{ report_count: 2 }]);
  });

  it('takes one vote from each person once it is resolved, and shows staff the totals', async () => {
    const { id } = await ann.report(rubbishAt(newSpot()));
    const vote = (who, choice) => who.post(`/api/issues/${id}/feedback`, { vote: choice });
    const resolve = (who, more) =>
      who.post(`/api/issues/${id}/status`, form({ status: 'RESOLVED', ...more }));

    expect((await vote(ann, 'LIKE')).body.code).toBe('vote_too_early');
    expect((await resolve(ann)).body.code).toBe('forbidden');
    expect((await resolve(office)).body.code).toBe('after_photo_required');
    await resolve(office, { photo: await plainPhoto(9) });
    for (const [who, choice] of [
      [ann, 'DISLIKE'],
      [ann, 'LIKE'],
      [ann, 'LIKE'],
      [ben, 'DISLIKE'],
    ]) {
      expect((await vote(who, choice)).status).toBe(201);
    }

    expect((await office.get(`/api/issues/${id}`)).body).toMatchObject({ likes: 1, dislikes: 1 });
    const { body: seen } = await ann.get(`/api/issues/${id}`);
    expect(seen).toMatchObject({ status_label: 'Fix Verified', after_photos: { length: 1 } });
    expect(seen).not.toHaveProperty('likes');
  });

  it('hides a private case from all but its reporter and its staff', async () => {
    const spot = newSpot();
    const { id } = await ann.report(rubbishAt(spot, { category_id: 'nuisance' }));
    const replies = [town.guest, ben, ann, office].map((who) => who.get(`/api/issues/${id}`));

    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([404, 404, 200, 200]);
    expect((await ben.post(`/api/issues/${id}/evidence`, { description: 'a' })).status).toBe(404);
    expect((await ann.get(`/api/issues/${id}/record`)).status).toBe(403);
    expect(await nearby(spot)).toEqual([]);
  });

  it('tells a second reporter of a private case nothing of the first', async () => {
    const fields = rubbishAt(newSpot(), { category_id: 'nuisance' });
    const first = await ann.report({ ...fields, timestamp: daysAgo(3) });
    const second = await ben.report(fields);

    const issue = (await ben.get(`/api/issues/${second.id}`)).body;
    const [report] = (await ben.get('/api/user/me/reports')).body;
    expect(issue).toMatchObject({ id: second.id, report_count: 1, created_at: report.created_at });
    expect(JSON.stringify([second, issue, report])).not.toContain(first.id);
    expect((await office.get(`/api/issues/${second.id}`)).body.report_count).toBe(2);
  });

  it("pages a person's reports, newest first, for them alone", async () => {
    const cleo = await town.signIn();
    for (const days of [2, 3, 1]) {
      await cleo.report(rubbishAt(newSpot(), { description: days, timestamp: daysAgo(days) }));
    }

    const first = await cleo.get('/api/user/me/reports?limit=2');
    const second = await cleo.get(/<(.*)>/.exec(first.headers.get('link'))[1]);
    expect([...first.body, ...second.body].map((each) => each.description)).toEqual([
      '1',
      '2',
      '3',
    ]);
    expect(second.headers.get('link')).toBeNull();
    expect((await cleo.get(`/api/user/${cleo.id}/reports`)).body).toHaveLength(3);
    expect((await ben.get(`/api/user/${cleo.id}/reports`)).status).toBe(403);
  });
});

it('describes its routes, and the photo as a file, in OpenAPI', async () => {
  const { paths } = (await town.guest.get('/api/openapi.json')).body;
  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining(['/api/issues/nearby', '/api/issues/{id}/evidence', '/sync/events']),
  );
  const { schema } = paths['/api/report'].post.requestBody.content['multipart/form-data'];
  expect(schema.required).toEqual(expect.arrayContaining(['latitude', 'category_id']));
  expect(schema.properties).toMatchObject({
    latitude: { type: 'number' },
    photo: { items: { format: 'binary' } },
  });
});
