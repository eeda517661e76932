/**
 * The sound and the vibration of an alarm, which nothing else uses: three rising notes and a long
 * sweep, twice. It copies no national warning signal, since the law protects several of those.
 */

interface Note {
  fromHz: number;
  toHz: number;
  lengthMs: number;
  /** The silence after it. */
  restMs: number;
}

const CALL: readonly Note[] = [
  { fromHz: 740, toHz: 740, lengthMs: 180, restMs: 70 },
  { fromHz: 988, toHz: 988, lengthMs: 180, restMs: 70 },
  { fromHz: 1319, toHz: 1319, lengthMs: 180, restMs: 70 },
  { fromHz: 740, toHz: 1480, lengthMs: 850, restMs: 400 },
];

const NOTES = [...CALL, ...CALL];

/** A note that starts or ends at full strength clicks. */
const FADE_MS = 8;

/** On and off in turn, in step with the notes. */
export const VIBRATION_MS: readonly number[] = NOTES.flatMap((note) => [
  note.lengthMs,
  note.restMs,
]);

export const TONE_MS = VIBRATION_MS.reduce((sum, each) => sum + each);

/** One round of the tone: mono, between -1 and 1. It ends in silence, so it can be looped. */
export function toneSamples(sampleRate: number): Float32Array<ArrayBuffer> {
  const indexAt = (ms: number): number => Math.round((ms * sampleRate) / 1000);
  const samples = new Float32Array(indexAt(TONE_MS));
  let startMs = 0;

  for (const note of NOTES) {
    const start = indexAt(startMs);
    for (let index = 0; index < indexAt(note.lengthMs); index++) {
      samples[start + index] = sampleOf(note, (index * 1000) / sampleRate);
    }
    startMs += note.lengthMs + note.restMs;
  }
  return samples;
}

function sampleOf({ fromHz, toHz, lengthMs }: Note, atMs: number): number {
  const meanHz = fromHz + ((toHz - fromHz) * atMs) / lengthMs / 2;
  const angle = (2 * Math.PI * meanHz * atMs) / 1000;
  const strength = Math.min(1, atMs / FADE_MS, (lengthMs - atMs) / FADE_MS);
  // The overtone carries on a phone's small speaker.
  return strength * (Math.sin(angle) + Math.sin(3 * angle) / 3);
}
