// Browsers differ in whether they turn a picture by its EXIF, by format and by where in the file
// it lies. So they are given none, and the picture is turned here.
import { asciiAt } from '../../domain/photos/image-size';
import type { ImageType } from '../../domain/photos/image-type';
import { withoutExif } from './jpeg-segments';

type Bytes = Uint8Array<ArrayBuffer>;

const WEBP_FLAGS_AT = 20;
const WEBP_HAS_EXIF = 0x08;

export function withoutOrientation(bytes: Bytes, type: Exclude<ImageType, 'image/heic'>): Blob {
  if (type === 'image/jpeg') return withoutExif(bytes);
  return new Blob(type === 'image/png' ? pngParts(bytes) : webpParts(bytes), { type });
}

function pngParts(png: Bytes): Bytes[] {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  for (let at = 8; at + 12 <= png.length;) {
    const end = at + 12 + view.getUint32(at);
    if (asciiAt(png, at + 4, 4) === 'eXIf') return [png.subarray(0, at), png.subarray(end)];
    at = end;
  }
  return [png];
}

function webpParts(webp: Bytes): Bytes[] {
  if (asciiAt(webp, 12, 4) !== 'VP8X') return [webp];
  const flags = Uint8Array.of((webp[WEBP_FLAGS_AT] ?? 0) & ~WEBP_HAS_EXIF);
  return [webp.subarray(0, WEBP_FLAGS_AT), flags, webp.subarray(WEBP_FLAGS_AT + 1)];
}
