/** Gives the web view what a browser has and it lacks, so that screens need know no difference. */
import type { SpeechSynthesisVoice, TextToSpeechPlugin } from '@capacitor-community/text-to-speech';
import type { HapticsPlugin } from '@capacitor/haptics';

/** Android's speech engine lists no voices until it has started. */
const VOICES = { tries: 10, apartMs: 1_000 };

/** `navigator.vibrate`, which iOS lacks, and Android's web view allows only after a touch. */
export function vibrateWith(haptics: Pick<HapticsPlugin, 'vibrate'>): Navigator['vibrate'] {
  let timers: ReturnType<typeof setTimeout>[] = [];

  return (pattern: number | Iterable<number>) => {
    timers.forEach(clearTimeout);
    timers = [];
    let startMs = 0;
    for (const [at, duration] of (typeof pattern === 'number'
      ? [pattern]
      : [...pattern]
    ).entries()) {
      const buzz = () => void haptics.vibrate({ duration }).catch(() => undefined);
      if (at % 2 === 0 && duration > 0) timers.push(setTimeout(buzz, startMs));
      startMs += duration;
    }
    return true;
  };
}

class Utterance extends EventTarget {
  lang = '';
  voice: SpeechSynthesisVoice | null = null;

  constructor(readonly text: string) {
    super();
  }
}

/** As much of the Web Speech API as src/device/signals uses. Android's web view has none. */
export function speechWith(
  plugin: Pick<TextToSpeechPlugin, 'speak' | 'stop' | 'getSupportedVoices'>,
): { speechSynthesis: object; SpeechSynthesisUtterance: typeof Utterance } {
  let voices: SpeechSynthesisVoice[] = [];
  let spoken = Promise.resolve();
  let round = 0;

  async function findVoices(triesLeft: number): Promise<void> {
    voices = (await plugin.getSupportedVoices().catch(() => null))?.voices ?? [];
    if (voices.length === 0 && triesLeft > 1) setTimeout(findVoices, VOICES.apartMs, triesLeft - 1);
  }

  async function say(utterance: Utterance): Promise<void> {
    const { text, lang, voice } = utterance;
    const outcome = await plugin
      .speak({ text, lang, voice: voice ? voices.indexOf(voice) : -1 })
      .then(
        () => 'end',
        () => 'error',
      );
    utterance.dispatchEvent(new Event(outcome));
  }

  void findVoices(VOICES.tries);
  return {
    SpeechSynthesisUtterance: Utterance,
    speechSynthesis: {
      getVoices: () => voices,
      speak(utterance: Utterance) {
        const queuedIn = round;
        spoken = spoken.then(() => (queuedIn === round ? say(utterance) : undefined));
      },
      cancel() {
        round++;
        // What is cut short never resolves, so the queue starts anew.
        spoken = plugin.stop().catch(() => undefined);
      },
    },
  };
}
