import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createUrgency } from '../../modules/urgency';
import { writeEvent } from './event-stream';
import { startNudgeRounds } from './nudge-rounds';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function streamOf(id) {
  const heard = [];
  const write = (bytes) => heard.push(...JSON.parse(/data: (.*)/.exec(bytes)[1]).feeds);
  const socket = { writable: true, writableLength: 0, write, destroy: vi.fn() };
  const actor = { id, role: 'citizen', organisationId: null };
  return { heard, socket, reader: { actor, token: '' }, urgentBytes: 0 };
}

function setUp(count) {
  const streams = Array.from({ length: count }, (_, n) => streamOf(`person${n}`));
  const urgency = createUrgency([]);
  const toldOf = (feed) => streams.filter(({ heard }) => heard.includes(feed)).length;
  return { streams, urgency, toldOf, rounds: startNudgeRounds(new Set(streams), urgency) };
}

it('tells a crowd in turns, and everyone although changes keep coming', async () => {
  const { rounds, toldOf } = setUp(1_200);
  rounds.add([{ feed: 'live' }]);

  const counts = [];
  for (let round = 0; round < 3; round++) {
    await vi.advanceTimersToNextTimerAsync();
    counts.push(toldOf('live'));
    rounds.add([{ feed: 'area-1_1' }]);
  }
  expect(counts).toEqual([500, 1_000, 1_200]);

  await vi.runAllTimersAsync();
  expect(toldOf('area-1_1')).toBe(1_200);
});

it('tells a person of their inbox without their waiting for a turn', async () => {
  const { rounds, streams } = setUp(1_200);
  rounds.add([{ feed: 'live' }, { feed: 'inbox', accountId: 'person1199' }]);
  await vi.advanceTimersToNextTimerAsync();
  expect(streams.at(-1).heard).toEqual(['live', 'inbox']);
});

it('stands aside for urgent work, though not for ever', async () => {
  const { rounds, urgency, toldOf } = setUp(1);
  urgency.begin(['never ends']);
  rounds.add([{ feed: 'live' }]);
  await vi.advanceTimersToNextTimerAsync();
  expect(toldOf('live')).toBe(0);

  await vi.runAllTimersAsync();
  expect(toldOf('live')).toBe(1);
});

it('cuts off a device that has stopped reading', () => {
  const stream = streamOf('gone');
  stream.socket.writableLength = 100_000;
  writeEvent(stream, Buffer.from(':\n\n'));
  expect(stream.socket.destroy).toHaveBeenCalled();
});
