import { toneSamples, VIBRATION_MS } from '../../src/domain/alerts/tone';

/** Just enough for the tone's highest overtone. */
const SAMPLE_RATE = 11_025;
const HEADER_BYTES = 44;

/** One round of the tone as 16-bit mono PCM, which both systems play for a notification. */
export function alarmWav(): Buffer {
  const samples = toneSamples(SAMPLE_RATE);
  const wav = Buffer.alloc(HEADER_BYTES + samples.length * 2);

  wav.write('RIFF', 0);
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.write('WAVEfmt ', 8);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(1, 20);
  wav.writeUInt16LE(1, 22);
  wav.writeUInt32LE(SAMPLE_RATE, 24);
  wav.writeUInt32LE(SAMPLE_RATE * 2, 28);
  wav.writeUInt16LE(2, 32);
  wav.writeUInt16LE(16, 34);
  wav.write('data', 36);
  wav.writeUInt32LE(samples.length * 2, 40);
  samples.forEach((sample, at) =>
    wav.writeInt16LE(Math.round(sample * 32_767), HEADER_BYTES + at * 2),
  );
  return wav;
}

/** Android's pattern begins with a pause. */
export function vibrationXml(): string {
  const items = [0, ...VIBRATION_MS].map((ms) => `        <item>${ms}</item>\n`).join('');
  return `<?xml version="1.0" encoding="utf-8"?>
<!-- Written by scripts/native/artwork.ts -->
<resources>
    <integer-array name="alarm_vibration">
${items}    </integer-array>
</resources>
`;
}
