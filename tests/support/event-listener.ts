import { onTestFinished } from 'vitest';

/** Listens to a town's event stream as one person, or as a guest, and keeps all that it hears. */
export async function listenTo(url: string, { token }: { token?: string } = {}) {
  const closing = new AbortController();
  onTestFinished(() => closing.abort());
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const reply = await fetch(`${url}/sync/events`, { headers, signal: closing.signal });

  const events = [];
  const waiters = new Set<() => void>();

  async function read() {
    let unfinished = '';
    for await (const text of reply.body.pipeThrough(new TextDecoderStream())) {
      const blocks = (unfinished + text).split('\n\n');
      unfinished = blocks.pop();
      for (const block of blocks) {
        const [, name, data] = /^event: (.*)\ndata: (.*)$/s.exec(block) ?? [];
        if (name) events.push({ name, ...JSON.parse(data) });
      }
      waiters.forEach((check) => check());
    }
  }

  /** Resolves with the first event that passes. */
  const heard = (passes) =>
    new Promise((resolve) => {
      const check = () => events.some(passes) && resolve(events.find(passes));
      waiters.add(check);
      check();
    });

  const ended = read().catch(() => undefined);
  await heard(({ name }) => name === 'hello');
  return {
    events,
    heard,
    ended,
    urgent: () => events.filter(({ name }) => name === 'urgent'),
    nudgedAbout: (feed: string) => heard(({ feeds }) => feeds?.includes(feed)),
  };
}
