/** What a person would hear and feel. The browser's own audio still runs underneath. */
import type { Visitor } from './fixtures';

const VOICES = [
  { name: 'From the network', lang: 'en-GB', localService: false, default: true },
  { name: 'English', lang: 'en-US', localService: true, default: false },
  { name: 'Arabic from the network', lang: 'ar', localService: false, default: false },
];

/** Start it before the first page is opened. The counts last through a reload. */
export async function listenTo({ context, page }: Visitor) {
  await context.addInitScript((voices) => {
    const note = (kind: string, entry: unknown) => {
      const entries = JSON.parse(sessionStorage.getItem(kind) ?? '[]');
      sessionStorage.setItem(kind, JSON.stringify([...entries, entry]));
    };

    const source = AudioBufferSourceNode.prototype;
    const { start, stop } = source;
    source.start = function () {
      note('tone', 'start');
      start.call(this);
    };
    source.stop = function () {
      note('tone', 'stop');
      stop.call(this);
    };
    navigator.vibrate = (pattern) => (note('vibration', pattern), true);

    // A browser without a screen has no voices.
    speechSynthesis.getVoices = () => voices as SpeechSynthesisVoice[];
    speechSynthesis.speak = ({ voice, text }) => note('speech', { voice: voice?.name, text });
    Object.defineProperty(SpeechSynthesisUtterance.prototype, 'voice', { writable: true });
  }, VOICES);

  const read = (kind: string) =>
    page.evaluate((name) => JSON.parse(sessionStorage.getItem(name) ?? '[]'), kind);

  return {
    tone: (): Promise<('start' | 'stop')[]> => read('tone'),
    toneCount: async () => (await read('tone')).filter((each) => each === 'start').length,
    vibrations: (): Promise<number[][]> => read('vibration'),
    speech: (): Promise<{ voice: string; text: string }[]> => read('speech'),
  };
}
