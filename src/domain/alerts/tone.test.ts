import { describe, expect, it } from 'vitest';
import { TONE_MS, toneSamples, VIBRATION_MS } from './tone';

const peakOf = (samples: Float32Array) =>
  samples.reduce((most, each) => Math.max(most, Math.abs(each)), 0);

describe.each([16_000, 44_100, 48_000])('the tone at %i Hz', (rate) => {
  const samples = toneSamples(rate);
  const between = (fromMs: number, toMs: number) =>
    samples.subarray(Math.ceil((fromMs * rate) / 1000), Math.floor((toMs * rate) / 1000));

  it('is loud without clipping', () => {
    expect(peakOf(samples)).toBeGreaterThan(0.9);
    expect(peakOf(samples)).toBeLessThan(1);
  });

  it('sounds exactly while the phone vibrates', () => {
    let atMs = 0;
    const heard = VIBRATION_MS.map((lengthMs) => peakOf(between(atMs, (atMs += lengthMs))) > 0);

    expect(heard).toEqual(VIBRATION_MS.map((_, index) => index % 2 === 0));
    expect(samples).toHaveLength((TONE_MS * rate) / 1000);
  });

  it('has the same pitch', () => {
    const note = between(20, 120);
    const rises = note.filter((each, index) => each > 0 && note[index - 1]! <= 0);
    expect(rises).toHaveLength(74);
  });
});
