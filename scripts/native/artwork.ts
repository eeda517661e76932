/** Draws the native apps' icons from public/icons/icon.svg, and their sound from the alert tone. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { alarmWav, vibrationXml } from './alarm-files';

const RES = 'android/app/src/main/res';
const ASSETS = 'ios/App/App/Assets.xcassets';
const DENSITIES = { mdpi: 1, hdpi: 1.5, xhdpi: 2, xxhdpi: 3, xxxhdpi: 4 };

const icon = readFileSync('public/icons/icon.svg', 'utf8');
const square = icon.replace(/(<rect [^>]*) rx="\d+"/, '$1');
const emblem = icon.replace(/<rect [^>]*>/, '');

/** An adaptive icon shows only its middle two thirds. */
const framed = (svg: string, viewBox: string) =>
  svg.replace(/viewBox=".*?"/, `viewBox="${viewBox}"`);
const adaptive = framed(emblem, '-128 -128 768 768');

function save(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function draw(svg: string, pixels: number): Sharp {
  return sharp(Buffer.from(svg), { density: 288 }).resize(pixels, pixels);
}

/** The system colours these itself: what is light in the emblem stays, and the rest is cut out. */
async function stencil(svg: string, pixels: number): Promise<Sharp> {
  const mask = await draw(svg, pixels)
    .flatten({ background: '#000' })
    .greyscale()
    .linear(2, -255)
    .png()
    .toBuffer();
  const create = { width: pixels, height: pixels, channels: 3, background: '#fff' } as const;
  return sharp({ create }).joinChannel(await sharp(mask).toColourspace('b-w').toBuffer());
}

async function savePng(path: string, image: Sharp): Promise<void> {
  save(path, await image.png({ compressionLevel: 9 }).toBuffer());
}

for (const [density, scale] of Object.entries(DENSITIES)) {
  const folder = `${RES}/mipmap-${density}`;
  await savePng(`${folder}/ic_launcher.png`, draw(icon, 48 * scale));
  await savePng(`${folder}/ic_launcher_foreground.png`, draw(adaptive, 108 * scale));
  await savePng(`${folder}/ic_launcher_monochrome.png`, await stencil(adaptive, 108 * scale));
  const small = await stencil(framed(emblem, '96 86 320 320'), 24 * scale);
  await savePng(`${RES}/drawable-${density}/ic_notification.png`, small);
}
// The App Store refuses an icon with an alpha channel.
await savePng(`${ASSETS}/AppIcon.appiconset/AppIcon-512@2x.png`, draw(square, 1024).removeAlpha());
await savePng(`${ASSETS}/Splash.imageset/splash.png`, draw(emblem, 600));

save(`${RES}/raw/alarm.wav`, alarmWav());
save(`${RES}/values/alarm.xml`, vibrationXml());
save('ios/App/App/alarm.wav', alarmWav());
