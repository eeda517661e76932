import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { placementIn } from '../../../../src/domain/geo/placement';
import { zoneIdFor } from '../../../../src/domain/town/town-actions';
import {
  areaXml,
  BOW_TIE,
  cancelXml,
  capXml,
  FAR_SQUARE,
  geocode,
  hoursFromNow,
  infoXml,
  polygon,
  postCap,
  SQUARE,
} from '../../../../tests/support/cap-messages';
import { startCapTown } from '../../../../tests/support/cap-town';
import { CENTRE } from '../../../../tests/support/samples';

const withAreas = (identifier: string, areas: string) =>
  capXml(identifier, { infos: [infoXml({ areas })] });

it('takes a message only from an operator or admin', async () => {
  const { town, standing } = await startCapTown();
  const statusFor = async (token?: string) => (await postCap(town, token, capXml('a'))).status;
  expect(await statusFor()).toBe(401);
  for (const role of ['citizen', 'field_worker', 'office_staff'] as const) {
    expect(await statusFor((await town.signIn(role)).token)).toBe(403);
  }
  expect(await standing()).toEqual([]);
  expect(await statusFor((await town.signIn('admin')).token)).toBe(201);
});

it('publishes at once, says so, and counts a message once however it is sent', async () => {
  const { post, standing, operator } = await startCapTown();
  const first = await post(capXml('a'));
  expect(first).toMatchObject({ status: 201, body: { outcome: 'published', isRepeat: false } });
  expect(await (await fetch(first.body.capUrl)).text()).toContain('The river is flooding');

  const container = JSON.stringify({ payload: { message: capXml('a') } });
  for (const [body, type] of [
    [capXml('a'), 'text/xml; charset=utf-8'],
    [capXml('a'), 'application/cap+xml'],
    [capXml('a'), 'application/x-www-form-urlencoded'],
    [container, 'application/json'],
  ]) {
    expect(await post(body, type)).toMatchObject({
      status: 200,
      body: { id: first.body.id, isRepeat: true },
    });
  }
  expect(await standing()).toMatchObject([
    { id: first.body.id, version: 1, event: 'flood', issuer: 'Weather Service' },
  ]);
  expect(await operator.feed('operations', 'alert-message')).toMatchObject([
    { senderId: operator.id },
  ]);
});

it('makes one alert of a message that is sent several times at once', async () => {
  const { post, standing } = await startCapTown();
  const replies = await Promise.all([1, 2, 3, 4].map(() => post(capXml('a'))));
  const [alert, ...more] = await standing();
  expect(more).toEqual([]);
  expect(replies.map(({ body }) => body.id)).toEqual(Array(4).fill(alert.id));
});

it('sounds again only for an update that changes something, and ends on a cancel', async () => {
  const { post, standing } = await startCapTown();
  const two = [areaXml(polygon(SQUARE)), areaXml(polygon(FAR_SQUARE))];
  await post(withAreas('a', two.join('')));
  const infos = [
    infoXml({ areas: two.reverse().join(''), description: 'More', expires: hoursFromNow(9) }),
  ];
  await post(capXml('b', { replaces: ['a'], minute: 1, infos }));
  expect(await standing()).toMatchObject([{ version: 2, parts: [{ soundVersion: 1 }] }]);

  await post(capXml('c', { replaces: ['b'], minute: 2, infos: [infoXml({ instruction: 'Run' })] }));
  expect(await standing()).toMatchObject([{ version: 3, parts: [{ soundVersion: 3 }] }]);

  expect((await post(cancelXml('d', ['a']))).body.outcome).toBe('cancelled');
  expect(await standing()).toEqual([]);
});

it("follows a cancel that reuses its alert's identifier", async () => {
  const { post, standing } = await startCapTown();
  await post(capXml('a'));
  await post(cancelXml('a', ['a']));
  await post(capXml('b'));
  await post(cancelXml('b', []));
  expect(await standing()).toEqual([]);
});

it('refuses what is broken, keeps nothing of it, and takes the mended message', async () => {
  const { post, incoming } = await startCapTown();
  for (const [body, status, code] of [
    ['', 400, 'file_empty'],
    [capXml('a').slice(0, 200), 422, 'cap_damaged'],
    [withAreas('a', areaXml(polygon(BOW_TIE))), 422, 'area_self_crossing'],
    [capXml('a', { infos: [infoXml({ expires: hoursFromNow(-0.5) })] }), 422, 'alert_expired'],
  ]) {
    expect(await post(body)).toMatchObject({ status, body: { code } });
  }
  expect(await incoming()).toEqual([]);
  expect((await post(capXml('a'))).status).toBe(201);
});

it('refuses a body in words that suit one', async () => {
  const { post } = await startCapTown();
  expect((await post('{"id": ')).body.message).toMatch(
    /^The JSON is damaged or truncated \(.*\)\.$/,
  );
  expect((await post(' '.repeat(5_000_001))).body.message).toBe(
    'This is too large. The limit is 5 MB.',
  );
});

it('reads a body in the charset that its header names', async () => {
  const { post, standing } = await startCapTown();
  const text = capXml('a', { infos: [infoXml({ headline: 'Powódź' })] });
  await post(iconv.encode(text, 'iso-8859-2'), 'application/xml; charset=ISO-8859-2');
  expect((await standing())[0].parts[0].texts[0].headline).toBe('Powódź');

  const undeclared = iconv.encode(
    capXml('b', { infos: [infoXml({ headline: 'Überflutung' })] }),
    'latin1',
  );
  expect((await post(undeclared)).body.warnings).toEqual([
    expect.stringContaining('read as windows-1252'),
  ]);
});

it.each([
  { status: 'Test' },
  { status: 'Exercise' },
  { status: 'Draft' },
  { status: 'System' },
  { scope: 'Restricted' },
  { scope: 'Private' },
])('keeps a message with %j from the public and from real alerts', async (fields) => {
  const { town, post, standing, release } = await startCapTown();
  await post(capXml('real'));
  const infos = [infoXml({ instruction: 'Not for you' })];
  expect((await post(capXml('a', { fields, infos }))).status).toBe(202);
  await post(capXml('b', { fields, infos, replaces: ['real'], minute: 1 }));
  await post(cancelXml('c', ['real'], { fields }));

  await release('a');
  const worker = await town.signIn('field_worker');
  const [forStaff] = await worker.feed('staff', 'alert');
  expect(forStaff.isExercise).toBe('status' in fields);
  expect(await standing()).toMatchObject([{ version: 1 }]);
  expect((await town.guest.get('/cap/messages.atom')).bytes.toString()).not.toContain(
    'Not for you',
  );
  expect((await town.guest.get(`/cap/alerts/${forStaff.id}.1.xml`)).status).toBe(404);
});

it('holds an alert without a usable area until its geocode is mapped', async () => {
  const { town, post, standing, message } = await startCapTown();
  const xml = withAreas('a', areaXml(geocode('SAME', '006109 006110')));
  const reply = await post(xml);
  expect(reply).toMatchObject({ status: 202, body: { outcome: 'no-area', id: null } });
  expect(reply.body.warnings[0]).toContain('SAME 006109');
  expect((await message('a')).outcome).toBe('no-area');
  expect(await post(xml)).toMatchObject({ status: 200, body: { isRepeat: true, isWaiting: true } });
  expect(await standing()).toEqual([]);

  const geocodes = [{ scheme: 'same', code: '006110', zoneIds: [zoneIdFor('Old Town')] }];
  await town.operator.act('cap.save-geocodes', { geocodes });
  expect((await post(xml)).status).toBe(201);
  const [{ area }] = (await standing())[0].parts;
  expect(placementIn(area, { ...CENTRE, accuracyMeters: 5 })).toBe('inside');
  expect(placementIn(area, { lat: 48.2, lon: 11.5, accuracyMeters: 5 })).toBe('outside');
  expect((await post(withAreas('b', areaXml(geocode('UGC', '006110'))))).status).toBe(202);
});

it('maps a code to the zone of that name, and shows an operator what is left over', async () => {
  const { post, operator, message, standing } = await startCapTown();
  const areas = areaXml(geocode('zone', 'old town')) + areaXml(geocode('zone', 'Hills'));
  const { body } = await post(withAreas('a', areas));
  expect(body).toMatchObject({ outcome: 'partly-published', isWaiting: true });

  await operator.act('cap.dismiss', { id: (await message('a')).id });
  expect((await message('a')).outcome).toBe('published');
  expect(await standing()).toHaveLength(1);
});

it('shows what has come in to operators alone', async () => {
  const { town, post } = await startCapTown();
  await post(capXml('a', { fields: { scope: 'Private' } }));
  const office = await town.signIn('office_staff');
  await expect(office.feed('operations', 'cap-message')).rejects.toThrow('403');
  expect((await office.get('/api/cap/sources')).status).toBe(403);
});
