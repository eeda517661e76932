import { expect, it } from 'vitest';
import { zoneIdFor } from '../../../../src/domain/town/town-actions';
import * as samples from '../../../../tests/support/cap-messages';
import { startCapTown } from '../../../../tests/support/cap-town';

const { areaXml, atomXml, capXml, geocode, hoursFromNow, infoXml } = samples;

const old = (identifier: string, fields = {}) =>
  capXml(identifier, {
    fields: { sent: '2003-04-02T14:39:01-05:00' },
    infos: [infoXml({ expires: null, ...fields })],
  });
const byCodes = (identifier: string, ...codes: string[]) =>
  capXml(identifier, {
    infos: [infoXml({ areas: codes.map((code) => areaXml(geocode('SAME', code))).join('') })],
  });

it('holds an old message without an expiry for an operator, however it comes', async () => {
  const { post, subscribe, standing, incoming, release } = await startCapTown();
  expect(await post(old('a'))).toMatchObject({ status: 202, body: { isWaiting: true } });
  await (await subscribe('trusted', true)).list(old('b'));
  await (await subscribe('untrusted', false)).list(old('c'));
  expect((await incoming()).map(({ outcome }) => outcome)).toEqual(['stale', 'stale', 'stale']);
  expect(await standing()).toEqual([]);

  await release('b');
  expect((await standing())[0].expiresAt).toBeGreaterThan(Date.parse(hoursFromNow(23)));
  expect((await post(old('d', { effective: hoursFromNow(-2) }))).status).toBe(201);
});

it('drops each reason to wait once a setting mends it, and sends nothing by itself', async () => {
  const { town, subscribe, message, standing, release } = await startCapTown();
  const many = Array.from({ length: 30 }, (_, at) => String(at));
  await (await subscribe('county', false)).list(capXml('a'), byCodes('b', ...many));
  await (await subscribe('other', false)).list(byCodes('c', '29'));
  const outcomes = () => Promise.all([...'abc'].map(async (id) => (await message(id)).outcome));

  await subscribe('county', true);
  expect(await outcomes()).toEqual(['ready', 'no-area', 'untrusted']);
  const geocodes = [{ scheme: 'SAME', code: '29', zoneIds: [zoneIdFor('Old Town')] }];
  await town.operator.act('cap.save-geocodes', { geocodes });
  expect(await outcomes()).toEqual(['ready', 'ready', 'untrusted']);
  expect((await message('c')).gaps).toEqual([]);
  expect(await standing()).toEqual([]);

  await release('b');
  expect(await standing()).toHaveLength(1);
});

it("notes a feed's message whose encoding was guessed", async () => {
  const { subscribe, feeds, message } = await startCapTown();
  const latin = (text: string) => (response) => response.end(Buffer.from(text, 'latin1'));
  const xml = (id: string) => capXml(id, { infos: [infoXml({ headline: 'Überflutung' })] });
  feeds.pages['/county'] = latin(atomXml(xml('inside'), '/linked', '/declared'));
  feeds.pages['/linked'] = latin(xml('linked'));
  feeds.pages['/declared'] = latin(`<?xml version="1.0" encoding = "latin1"?>${xml('declared')}`);
  await (await subscribe('county', false)).check();

  const messages = await Promise.all(['inside', 'linked', 'declared'].map(message));
  expect(messages.map(({ isEncodingGuessed }) => isEncodingGuessed)).toEqual([true, true, false]);
});

it('lets an operator update an alert with all the details that it came with', async () => {
  const { post, standing, operator } = await startCapTown();
  const description = 'Water. '.repeat(4_000).trim();
  await post(capXml('a', { infos: [infoXml({ description })] }));
  const [alert] = await standing();
  await operator.act('alert.update', {
    id: alert.id,
    seenVersion: 1,
    content: { ...alert, phase: 'under-control' },
  });
  expect(await standing()).toMatchObject([
    { version: 2, parts: [{ texts: [{ details: description }] }] },
  ]);
});
