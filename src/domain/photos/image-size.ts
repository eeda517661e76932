// Walks each container as far as its picture reaches. What follows the picture, such as the video
// of a motion photo, is left alone.

export interface ImageSize {
  width: number;
  height: number;
}

/** The size is zero where the file declares none. */
interface Declared extends ImageSize {
  isWhole: boolean;
}

export function asciiAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

function bigEndian(bytes: Uint8Array, start: number, length: number): number {
  return bytes.subarray(start, start + length).reduce((sum, byte) => sum * 256 + byte, 0);
}

function littleEndian(bytes: Uint8Array, start: number, length: number): number {
  return bytes.subarray(start, start + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

const END_OF_IMAGE = 0xd9;
const FRAME_MARKERS = [
  0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf,
];

/** Segments are stepped over by their length, so that a thumbnail's end is not taken for the end. */
export function jpegSize(bytes: Uint8Array): Declared {
  let size: ImageSize | undefined;

  for (let at = 2; at >= 0 && at < bytes.length; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === END_OF_IMAGE) return { width: 0, height: 0, ...size, isWhole: true };
    if (FRAME_MARKERS.includes(marker)) {
      size ??= { height: bigEndian(bytes, at + 5, 2), width: bigEndian(bytes, at + 7, 2) };
    }
    const hasLength = marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd8);
    at += hasLength ? 2 + bigEndian(bytes, at + 2, 2) : 1;
  }

  // Some Samsung panoramas have no end marker, and close with the maker's own trailer instead.
  return { width: 0, height: 0, ...size, isWhole: asciiAt(bytes, bytes.length - 4, 4) === 'SEFT' };
}

export function pngSize(bytes: Uint8Array): Declared {
  let at = 8;
  while (at < bytes.length && asciiAt(bytes, at + 4, 4) !== 'IEND') {
    at += 12 + bigEndian(bytes, at, 4);
  }
  const hasHeader = asciiAt(bytes, 12, 4) === 'IHDR';
  return {
    width: hasHeader ? bigEndian(bytes, 16, 4) : 0,
    height: hasHeader ? bigEndian(bytes, 20, 4) : 0,
    isWhole: at + 12 <= bytes.length,
  };
}

export function webpSize(bytes: Uint8Array): Declared {
  const isWhole = littleEndian(bytes, 4, 4) + 8 <= bytes.length;
  const field = (start: number, length: number) => littleEndian(bytes, start, length);

  switch (asciiAt(bytes, 12, 4)) {
    case 'VP8X':
      return { width: field(24, 3) + 1, height: field(27, 3) + 1, isWhole };
    case 'VP8L':
      return {
        width: (field(21, 2) & 0x3fff) + 1,
        height: ((field(22, 3) >> 6) & 0x3fff) + 1,
        isWhole,
      };
    case 'VP8 ':
      return { width: field(26, 2) & 0x3fff, height: field(28, 2) & 0x3fff, isWhole };
    default:
      return { width: 0, height: 0, isWhole };
  }
}

/** A HEIC declares a size for each tile and thumbnail too. The largest is the picture's. */
export function heicSize(bytes: Uint8Array): Declared {
  const top = boxesIn(bytes);
  const inside = (boxes: Box[], type: string, skip = 0) =>
    boxesIn(boxes.find((box) => box.type === type)?.body.subarray(skip) ?? new Uint8Array());

  const size = inside(inside(inside(top, 'meta', 4), 'iprp'), 'ipco')
    .filter((box) => box.type === 'ispe')
    .map(({ body }) => ({ width: bigEndian(body, 4, 4), height: bigEndian(body, 8, 4) }))
    .reduce((a, b) => (b.width * b.height > a.width * a.height ? b : a), { width: 0, height: 0 });

  const isWhole = ['meta', 'mdat'].every((type) => {
    const boxes = top.filter((box) => box.type === type);
    return boxes.length > 0 && boxes.every((box) => box.isWhole);
  });
  return { ...size, isWhole };
}

interface Box {
  type: string;
  body: Uint8Array;
  isWhole: boolean;
}

const MAX_BOXES = 10_000;

function boxesIn(bytes: Uint8Array): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length && boxes.length < MAX_BOXES;) {
    const stated = bigEndian(bytes, at, 4);
    const headerLength = stated === 1 ? 16 : 8;
    const length = stated === 1 ? bigEndian(bytes, at + 8, 8) : stated || bytes.length - at;
    boxes.push({
      type: asciiAt(bytes, at + 4, 4),
      body: bytes.subarray(at + headerLength, at + length),
      isWhole: length >= headerLength && at + length <= bytes.length,
    });
    at += Math.max(length, headerLength);
  }
  return boxes;
}
