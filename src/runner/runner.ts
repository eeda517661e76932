// The script of the native apps' background runner. Details and results cross the native bridge as
// JSON text, since each platform converts other values in its own way.
import { check, exchange, judge, pull, push } from './events';
import type { RunnerApi } from './runner-api';
import { sendWaiting } from './send-waiting';

const api = globalThis as unknown as RunnerApi;

function answer<Input>(event: string, work: (api: RunnerApi, input: Input) => unknown): void {
  api.addEventListener(event, (resolve, reject, details) => {
    Promise.resolve()
      .then(() => work(api, JSON.parse(details?.json ?? '{}') as Input))
      .then(
        (result) => resolve({ json: JSON.stringify(result ?? {}) }),
        // The bridge would pass an Error on without its message.
        (error: unknown) => reject({ name: 'Error', message: String(error) }),
      );
  });
}

answer('exchange', exchange);
answer('check', check);
answer('pull', pull);
answer('judge', judge);
answer('send', sendWaiting);
answer('push', push);
