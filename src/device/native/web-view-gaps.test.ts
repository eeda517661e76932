import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { canSpeak, speak } from '../signals/speech';
import { nativeBattery } from './native-battery';
import { speechWith, vibrateWith } from './web-view-gaps';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

it('vibrates in a pattern, until another replaces it', async () => {
  const buzzes = [];
  const vibrate = vibrateWith({
    vibrate: async ({ duration }) => buzzes.push([Date.now(), duration]),
  });
  vibrate([100, 50, 300, 50, 100]);
  await vi.advanceTimersByTimeAsync(200);
  vibrate([]);
  await vi.runAllTimersAsync();
  expect(buzzes).toEqual([
    [0, 100],
    [150, 300],
  ]);
});

it("reads aloud with the phone's own voices once its engine has started, and stops", async () => {
  const voices = [
    { lang: 'en-GB', localService: false },
    { lang: 'en-GB', localService: true },
  ];
  const said = [];
  const plugin = {
    getSupportedVoices: vi.fn(async () => ({ voices })).mockRejectedValueOnce(new Error('Not yet')),
    speak: ({ text, voice }) => new Promise((end) => said.push({ text, voice, end })),
    stop: async () => undefined,
  };
  for (const [name, value] of Object.entries(speechWith(plugin))) vi.stubGlobal(name, value);
  await vi.runAllTimersAsync();
  expect([canSpeak('en'), canSpeak('fi')]).toEqual([true, false]);

  const phrases = ['Leave', 'Fire'].map((text) => ({ text, language: 'en' }));
  const onEnd = vi.fn();
  const stop = speak(phrases, onEnd);
  await vi.runAllTimersAsync();
  stop();
  speak(phrases, onEnd);
  for (const next of [1, 2]) {
    await vi.runAllTimersAsync();
    said[next].end();
  }
  await vi.runAllTimersAsync();
  expect(said.map(({ text, voice }) => `${text} ${voice}`)).toEqual([
    'Leave 1',
    'Leave 1',
    'Fire 1',
  ]);
  expect(onEnd).toHaveBeenCalledOnce();
});

it('follows the battery while anyone listens, and takes an unknown level for none', async () => {
  const getBatteryInfo = vi.fn(async () => ({ batteryLevel: -1 }));
  const battery = nativeBattery({ getBatteryInfo });
  const stop = battery.subscribe(() => undefined);
  await vi.advanceTimersByTimeAsync(0);
  expect(battery.get()).toBeNull();

  getBatteryInfo.mockResolvedValue({ batteryLevel: 0.1, isCharging: false });
  await vi.advanceTimersToNextTimerAsync();
  expect(battery.get()).toEqual({ level: 0.1, isCharging: false });
  stop();
  expect(vi.getTimerCount()).toBe(0);
});
