import { pino } from 'pino';
import { expect, it, onTestFinished } from 'vitest';
import { startTestCouch } from '../../tests/support/couchdb-stand-in';
import { openStore } from '../store/open-store';
import { withLease } from './lease';

const patiently = { timeout: 20_000 };

async function setUp() {
  const couch = await startTestCouch();
  onTestFinished(() => couch.close());
  const store = await openStore({ dataDir: '', couchdbUrl: couch.newTownUrl() });
  const working = new Set();

  function startProcess(name, now = Date.now) {
    const stopping = new AbortController();
    const services = { store, now, log: pino({ level: 'silent' }) };
    const done = withLease(services, stopping.signal, (signal) => {
      working.add(name);
      return new Promise((resolve) => {
        signal.addEventListener('abort', () => resolve(void working.delete(name)));
      });
    });
    const stop = () => (stopping.abort(), done);
    onTestFinished(stop);
    return stop;
  }
  return { startProcess, working: () => [...working] };
}

it('keeps a second process idle until the first stops', async () => {
  const { startProcess, working } = await setUp();
  const stopFirst = startProcess('first');
  await expect.poll(working, patiently).toEqual(['first']);

  let looks = 0;
  startProcess('second', () => ((looks += 1), Date.now()));
  await expect.poll(() => looks, patiently).toBeGreaterThan(2);
  expect(working()).toEqual(['first']);

  await stopFirst();
  await expect.poll(working, patiently).toEqual(['second']);
});

it('takes a lease that has run out, and its former holder stops', async () => {
  const { startProcess, working } = await setUp();
  startProcess('stalled', () => Date.now() - 60_000);
  await expect.poll(working, patiently).toEqual(['stalled']);

  startProcess('standby');
  await expect.poll(working, patiently).toEqual(['standby']);
});
