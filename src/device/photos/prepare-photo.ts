import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { checkImage, checkPhotoLength, type ImageHeader } from '../../domain/photos/image-type';
import { readPhotoMetadata } from '../../domain/photos/metadata';
import { Refused } from '../../domain/refusals/refusal';
import { loadChunk } from '../browser/load-chunk';
import { withoutMetadata } from './jpeg-segments';
import type { PreparedPhoto } from './photos';
import { withoutOrientation } from './without-orientation';

const TARGET_BYTES = 400_000;
const LONGEST_SIDE_PIXELS = 2_048;
const QUALITIES = [0.82, 0.7, 0.58];
const SHRINK_STEP = 0.75;

/** For EXIF orientations 1 to 8: the matrix that turns a picture upright about its centre. */
const TURNS: readonly [number, number, number, number][] = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
];

/** Makes an upright, small JPEG without metadata, and keeps what the metadata claimed. */
export async function preparePhoto(file: Blob): Promise<PreparedPhoto> {
  checkPhotoLength(file.size);
  const original = new Uint8Array(await file.arrayBuffer());
  const header = checkImage(original);
  const { orientation, ...claims } = await readPhotoMetadata(original);

  const picture = await decode(original, header).catch((error: unknown) => {
    throw error instanceof Refused ? error : new Refused('photo_damaged');
  });
  try {
    const { jpeg, width, height } = await shrink(
      picture,
      header.type === 'image/heic' ? 1 : (orientation ?? 1),
    );
    const stripped = withoutMetadata(new Uint8Array(await jpeg.arrayBuffer()));
    const bytes = new Uint8Array(await stripped.arrayBuffer());
    const hash = bytesToHex(sha256(bytes));
    return { bytes, hash, width, height, claims: { ...claims, source: 'exif' } };
  } finally {
    picture.close();
  }
}

/** A HEIC comes out upright, and every other picture as it is stored. */
async function decode(bytes: Uint8Array<ArrayBuffer>, header: ImageHeader): Promise<ImageBitmap> {
  if (header.type !== 'image/heic') {
    return createImageBitmap(withoutOrientation(bytes, header.type), resizing(header));
  }
  const { default: decodeHeic } = await loadChunk(import('heic-decode'));
  const { data, width, height } = await decodeHeic({ buffer: bytes });
  const pixels = new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height);
  return createImageBitmap(pixels, resizing(pixels));
}

function resizing({ width, height }: { width: number; height: number }): ImageBitmapOptions {
  const scale = Math.min(1, LONGEST_SIDE_PIXELS / Math.max(width, height));
  return {
    resizeWidth: Math.max(1, Math.round(width * scale)),
    resizeHeight: Math.max(1, Math.round(height * scale)),
    resizeQuality: 'high',
  };
}

async function shrink(picture: ImageBitmap, orientation: number) {
  const largest = Math.min(1, LONGEST_SIDE_PIXELS / Math.max(picture.width, picture.height));
  for (let scale = largest; ; scale *= SHRINK_STEP) {
    const canvas = drawUpright(picture, orientation, scale);
    for (const quality of QUALITIES) {
      const jpeg = await new Promise<Blob | null>((done) =>
        canvas.toBlob(done, 'image/jpeg', quality),
      );
      if (!jpeg) throw new Refused('photo_damaged');
      if (jpeg.size <= TARGET_BYTES) return { jpeg, width: canvas.width, height: canvas.height };
    }
  }
}

function drawUpright(picture: ImageBitmap, orientation: number, scale: number): HTMLCanvasElement {
  const width = Math.max(1, Math.round(picture.width * scale));
  const height = Math.max(1, Math.round(picture.height * scale));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = orientation >= 5 ? [height, width] : [width, height];

  // On the CPU, where encoding need not wait for the picture to come back from the GPU.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  const turn = TURNS[orientation - 1];
  if (!context || !turn) throw new Refused('photo_damaged');

  // JPEG has no transparency, and would show it black.
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.setTransform(...turn, canvas.width / 2, canvas.height / 2);
  context.drawImage(picture, -width / 2, -height / 2, width, height);
  return canvas;
}
