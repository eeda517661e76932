import { afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { openAlertWatch } from '../../src/device/alerts/alert-watch';
import { cell, emitter } from '../../src/device/live';
import { withRunner } from '../../src/device/native/runner-link';
import { entryId } from '../../src/domain/actions/derived-id';
import { sampleContent } from './alert-samples';
import { townAndPhone } from './phone-story';
import { buildRunnerScript, runnerSandbox, type RunnerSandbox } from './runner-sandbox';

export const PATIENTLY = { timeout: 60_000 };

/** Gives each test a new town, and a phone with the real device code and the built runner. */
export function townAndNativePhone() {
  const base = townAndPhone();
  const closers: (() => void)[] = [];

  const story = Object.assign(base, {
    script: '',
    runner: undefined as unknown as RunnerSandbox,
    pushes: emitter(),

    /** Resolves once the runner holds a value that passes. */
    stored: (key: string, passes: (value) => unknown) =>
      vi.waitUntil(() => {
        const text = story.runner.store.get(`hereabouts.${key}`);
        return text && passes(JSON.parse(text).value);
      }, PATIENTLY),

    async openApp(exchange = (sent) => story.runner.ask('exchange', sent)) {
      const closing = new AbortController();
      const isVisible = cell(true);
      const link = {
        server: base.town.url,
        exchange,
        isPermitted: async () => true,
        onPush: story.pushes.subscribe,
      };
      const platform = withRunner({ ...base.phone.platform(), isVisible }, link, closing.signal);
      const device = await base.phone.open(platform);
      const close = () => {
        closing.abort();
        device.close();
      };
      closers.push(close);
      return { device, watch: device.service(openAlertWatch), isVisible, close };
    },

    async send(more = {}) {
      const operator = await base.town.signIn('operator');
      const content = sampleContent(more);
      const id = entryId(operator.id, (await operator.act('alert.send', content)).actionId);
      return {
        id,
        update: (seenVersion: number, changes: object) =>
          operator.act('alert.update', { id, seenVersion, content: { ...content, ...changes } }),
        cancel: () => operator.act('alert.cancel', { id }),
      };
    },
  });

  beforeAll(async () => void (story.script = await buildRunnerScript()), 300_000);
  beforeEach(() => {
    story.runner = runnerSandbox(story.script);
    story.pushes = emitter();
  });
  afterEach(() => {
    closers.splice(0).forEach((close) => close());
    expect(story.runner.errors).toEqual([]);
  });
  return story;
}
