import { describe, expect, it } from 'vitest';
import { HOUR_MS } from '../../../src/domain/actions/clock';
import { createQueue, type Queue } from './queue';

function takeAll(queue: Queue, now: number): string[] {
  queue.review(now);
  const keys = [];
  for (let key = queue.take(now); key; key = queue.take(now)) keys.push(key);
  return keys;
}

describe('the queue of a round', () => {
  it('goes on from stored progress with those that were under way or not yet tried', () => {
    const keys = ['d', 'b', 'a', 'c'];
    const queue = createQueue(keys);
    expect([queue.take(0), queue.take(0)]).toEqual(['a', 'b']);
    queue.settle('b');

    expect(takeAll(createQueue(keys, queue.progress()), 0)).toEqual(['c', 'd', 'a']);
  });

  it('waits longer after each failure, and gives up in the end', () => {
    const queue = createQueue(['a']);
    const triedAt = [];
    for (let now = 0; now < 4 * HOUR_MS; now += 1_000) {
      for (const key of takeAll(queue, now)) {
        triedAt.push(now / 1_000);
        queue.fail(key, now);
      }
    }

    expect(triedAt.slice(0, 5)).toEqual([0, 1, 5, 21, 85]);
    expect([triedAt.length, queue.isDone()]).toEqual([16, true]);
  });

  it('pauses altogether where a service throttles device after device', () => {
    const queue = createQueue(Array.from({ length: 30 }, (_, at) => `device-${at}`));
    for (let count = 0; count < 20; count++) queue.fail(queue.take(0)!, 0, 60_000);

    expect(takeAll(queue, 59_999)).toEqual([]);
    expect(takeAll(queue, 60_000)).toHaveLength(30);
  });
});
