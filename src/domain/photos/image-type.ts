import { Refused } from '../refusals/refusal';
import { asciiAt, heicSize, jpegSize, pngSize, webpSize, type ImageSize } from './image-size';

export type ImageType = 'image/jpeg' | 'image/heic' | 'image/png' | 'image/webp';

/** The size is as stored, before any turning. */
export interface ImageHeader extends ImageSize {
  type: ImageType;
}

/** Both limits lie above what a 200-megapixel phone writes. */
export const MAX_PHOTO_BYTES = 100_000_000;
export const MAX_PHOTO_PIXELS = 250_000_000;

const SIZE_READERS = {
  'image/jpeg': jpegSize,
  'image/heic': heicSize,
  'image/png': pngSize,
  'image/webp': webpSize,
};

/** Tells the type by content, whatever the file's name or declared type. */
export function sniffImageType(bytes: Uint8Array): ImageType | null {
  if (asciiAt(bytes, 0, 3) === '\xff\xd8\xff') return 'image/jpeg';
  if (asciiAt(bytes, 0, 8) === '\x89PNG\r\n\x1a\n') return 'image/png';
  if (asciiAt(bytes, 0, 4) === 'RIFF' && asciiAt(bytes, 8, 4) === 'WEBP') return 'image/webp';
  if (asciiAt(bytes, 4, 4) !== 'ftyp') return null;

  const brands = asciiAt(bytes, 8, Math.max(0, (bytes[3] ?? 0) - 8));
  return /hei[cx]|hev[cx]/.test(brands) ? 'image/heic' : null;
}

/** Lets a caller refuse a file by its length, before reading it into memory. */
export function checkPhotoLength(byteCount: number): void {
  if (byteCount === 0) throw new Refused('photo_empty');
  if (byteCount > MAX_PHOTO_BYTES) {
    throw new Refused('photo_file_too_large', { megabytes: MAX_PHOTO_BYTES / 1e6 });
  }
}

/** Without decoding, refuses a file that is empty, no image, cut short or enormous. */
export function checkImage(bytes: Uint8Array): ImageHeader {
  checkPhotoLength(bytes.length);
  const type = sniffImageType(bytes);
  if (!type) throw new Refused('not_an_image');

  const { width, height, isWhole } = SIZE_READERS[type](bytes);
  if (width * height > MAX_PHOTO_PIXELS) {
    throw new Refused('photo_too_large', { width, height, megapixels: MAX_PHOTO_PIXELS / 1e6 });
  }
  if (!isWhole) throw new Refused('photo_truncated');
  if (width * height === 0) throw new Refused('photo_damaged');
  return { type, width, height };
}
