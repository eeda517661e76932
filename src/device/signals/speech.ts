/** Reads aloud with the device's own voices alone: a network voice would be sent the text. */

export interface Phrase {
  text: string;
  /** A BCP 47 tag. */
  language: string;
}

/** Chromium lists its voices only some time after it is first asked for them. */
export function warmVoices(): void {
  globalThis.speechSynthesis?.getVoices();
}

export function canSpeak(language: string): boolean {
  return voiceFor(language) !== undefined;
}

/**
 * Calls `onEnd` once all is said, and returns a function that stops it. A phrase that has no voice
 * of its own is read by another phrase's: a word in a foreign accent is better than none.
 */
export function speak(phrases: readonly Phrase[], onEnd: () => void): () => void {
  const standIn = phrases.map(({ language }) => voiceFor(language)).find(Boolean);
  if (!standIn) {
    onEnd();
    return () => undefined;
  }

  const listening = new AbortController();
  const utterances = phrases.map(({ text, language }) => {
    const utterance = new SpeechSynthesisUtterance(text);
    utterance.voice = voiceFor(language) ?? standIn;
    utterance.lang = utterance.voice.lang;
    utterance.addEventListener('error', onEnd, listening);
    return utterance;
  });
  utterances.at(-1)?.addEventListener('end', onEnd, listening);

  speechSynthesis.cancel();
  for (const utterance of utterances) speechSynthesis.speak(utterance);
  return () => {
    listening.abort();
    speechSynthesis.cancel();
  };
}

function voiceFor(language: string): SpeechSynthesisVoice | undefined {
  // Android writes `pt_BR`.
  const tagOf = (tag: string): string => tag.toLowerCase().replaceAll('_', '-');
  const baseOf = (tag: string): string => tagOf(tag).replace(/-.*/, '');
  const voices = (globalThis.speechSynthesis?.getVoices() ?? [])
    .filter(({ localService, lang }) => localService && baseOf(lang) === baseOf(language))
    .sort((a, b) => Number(b.default) - Number(a.default));

  return voices.find(({ lang }) => tagOf(lang) === tagOf(language)) ?? voices[0];
}
