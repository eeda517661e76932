import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sampleContent, samplePart } from '../../../tests/support/alert-samples';
import { listenTo } from '../../../tests/support/event-listener';
import { startTestTown } from '../../../tests/support/test-town';
import { entryId } from '../../../src/domain/actions/derived-id';

const FOR_STAFF = { parts: [samplePart('Report to the depot', { audiences: ['responders'] })] };

async function setUp() {
  const town = await startTestTown();
  onTestFinished(town.close);
  const operator = await town.signIn('operator');

  async function send(more = {}) {
    const { actionId } = await operator.act('alert.send', sampleContent(more));
    return entryId(operator.id, actionId);
  }

  /** Resolves once these listeners have heard all that was sent before. */
  async function caughtUp(...listeners) {
    await town.operator.act('town.name', { name: 'Renamed' });
    await Promise.all(listeners.map((each) => each.nudgedAbout('town')));
  }
  return { town, operator, send, caughtUp, listen: (person?) => listenTo(town.url, person) };
}

function ofKilobytes(count) {
  const texts = ['en', 'de', 'fr', 'it', 'pl'].map((language) => ({
    ...samplePart().texts[0],
    language,
    details: 'x'.repeat(3_900),
  }));
  return {
    parts: Array.from({ length: count / 20 }, (_, n) => samplePart('', { id: `p${n}`, texts })),
  };
}

describe('an urgent publication', () => {
  it('comes whole, as its feed holds it, and before its nudge', async () => {
    const { town, send, listen } = await setUp();
    const guest = await listen();
    const id = await send();
    const nudge = await guest.nudgedAbout('live');

    const [data] = await town.guest.feed('live', 'alert');
    const event = { feed: 'live', key: `alert:${id}`, data, serverTime: expect.any(Number) };
    expect(guest.urgent()).toEqual([{ name: 'urgent', ...event }]);
    expect(guest.events.indexOf(guest.urgent()[0])).toBeLessThan(guest.events.indexOf(nudge));
  });

  it('comes once for each version, however often it is published', async () => {
    const { town, operator, send, listen, caughtUp } = await setUp();
    const guest = await listen();
    const again = () => operator.push({ _id: 'cancel', kind: 'alert.cancel', payload: { id } });
    const id = await send();
    await again();
    await town.settled();
    await again();

    await caughtUp(guest);
    expect(guest.urgent().map(({ data }) => data.version)).toEqual([1, 2]);
  });

  it('comes whole at 200 KB, and by its nudge alone at 300 KB', async () => {
    const { send, listen, caughtUp } = await setUp();
    const guest = await listen();
    await send(ofKilobytes(300));
    await guest.nudgedAbout('live');
    await send(ofKilobytes(200));

    await caughtUp(guest);
    expect(guest.urgent().map(({ data }) => data.parts.length)).toEqual([10]);
  });

  it('does not cut off a device that is slow to read large ones, nor pile them up for it', async () => {
    const { town, listen, caughtUp } = await setUp();
    const slow = connect(+new URL(town.url).port, '127.0.0.1').setEncoding('utf8');
    onTestFinished(() => void slow.destroy());
    slow.write('GET /sync/events HTTP/1.1\r\nhost: town\r\n\r\n');
    await once(slow, 'readable');

    // More than the system's own buffers hold.
    const news = { feed: 'live', key: 'alert:large', data: 'x'.repeat(200_000) };
    for (let n = 0; n < 200; n++) town.services.nudges.sendUrgent(news);
    await caughtUp(await listen());

    let text = '';
    for await (const piece of slow) {
      text += piece;
      if (text.slice(-200).includes('"town"')) break;
    }
    expect(text.slice(-200)).toContain('"town"');
    expect(text.split('event: urgent').length).toBeLessThan(200);
  });
});

describe('an alert for staff alone', () => {
  it('reaches staff, and neither it nor its nudge reaches anyone else', async () => {
    const { town, send, listen, caughtUp } = await setUp();
    const others = [await listen(), await listen(await town.signIn())];
    const staff = [];
    for (const role of ['field_worker', 'office_staff', 'operator', 'admin']) {
      staff.push(await listen(await town.signIn(role)));
    }
    await send(FOR_STAFF);

    for (const each of staff) await each.heard(({ feed }) => feed === 'staff');
    await caughtUp(...others);
    for (const { events } of others) expect(JSON.stringify(events)).not.toMatch(/staff|operations/);
  });

  it.each([
    ['signed out', (_town, person) => person.request('DELETE', '/api/auth/session')],
    [
      'lost their role',
      (town, { id }) => town.operator.request('PUT', `/api/members/${id}`, { role: 'citizen' }),
    ],
  ])('ends the stream of someone who has %s, and tells them nothing', async (_, change) => {
    const { town, send, listen } = await setUp();
    const person = await town.signIn('field_worker');
    const former = await listen(person);
    await change(town, person);
    await send(FOR_STAFF);

    await former.ended;
    expect(former.urgent()).toEqual([]);
  });

  it('reaches someone who became staff while listening, and has them connect anew', async () => {
    const { town, send, listen } = await setUp();
    const person = await town.signIn();
    const recruit = await listen(person);
    const post = { role: 'field_worker', organisationId: 'town-hall' };
    await town.operator.request('PUT', `/api/members/${person.id}`, post);
    await send(FOR_STAFF);

    await recruit.ended;
    expect(recruit.urgent()).toMatchObject([{ feed: 'staff' }]);
  });
});

it("sends something urgent in a person's inbox to that person alone", async () => {
  const { town, listen, caughtUp } = await setUp();
  const person = await town.signIn();
  const owner = await listen(person);
  const others = [await listen(await town.signIn()), await listen(await town.signIn('admin'))];
  town.services.nudges.sendUrgent({ feed: 'inbox', accountId: person.id, key: 'a:b', data: {} });

  await owner.heard(({ key }) => key === 'a:b');
  await caughtUp(...others);
  expect(others.flatMap((each) => each.urgent())).toEqual([]);
});

it('gives a crowd that pulls the live feed at once what is current for each', async () => {
  const { town, send } = await setUp();
  const pull = async () => (await town.guest.get('/sync/live/_changes?include_docs=true')).body;

  for (const count of [1, 2, 3]) {
    const early = Array.from({ length: 20 }, pull);
    await send();
    const replies = await Promise.all(Array.from({ length: 20 }, pull));
    expect(replies.map(({ results }) => results.length)).toEqual(Array(20).fill(count));
    await Promise.all(early);
  }
});
