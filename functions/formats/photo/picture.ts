import sharp, { type Sharp } from 'sharp';
import type { ImageSize } from '../../../src/domain/photos/image-size';
import { checkImage, MAX_PHOTO_PIXELS } from '../../../src/domain/photos/image-type';
import { Refused } from '../../../src/domain/refusals/refusal';
import { decodeHeic } from './decode-heic';

/** Upright, opaque sRGB pixels, which carry no metadata. */
export interface Picture extends ImageSize {
  pixels: Uint8Array;
  /** The upright size before shrinking. */
  original: ImageSize;
}

export interface Jpeg extends ImageSize {
  bytes: Uint8Array;
}

/** Complaints about files that real cameras write, and whose pictures are whole. */
const HARMLESS_WARNING =
  /invalid SOS parameters|extraneous bytes|unknown JFIF|unknown Adobe|bad ICC|iCCP|profile/i;

/** Decodes the whole photo, or refuses it. */
export async function decodePicture(bytes: Uint8Array, maxEdgePixels: number): Promise<Picture> {
  const { type } = checkImage(bytes);
  const open = (failOn: 'warning' | 'error') =>
    sharp(bytes, { failOn, autoOrient: true, limitInputPixels: MAX_PHOTO_PIXELS });

  try {
    if (type === 'image/heic') return await shrink(await openHeic(bytes), maxEdgePixels);
    return await shrink(open('warning'), maxEdgePixels).catch((error: Error) => {
      if (!HARMLESS_WARNING.test(error.message)) throw error;
      return shrink(open('error'), maxEdgePixels);
    });
  } catch (cause) {
    throw Object.assign(new Refused('photo_damaged'), { cause });
  }
}

export async function encodeJpeg(picture: Picture, quality: number, scale = 1): Promise<Jpeg> {
  const { pixels, width, height } = picture;
  const edge = Math.ceil(Math.max(width, height) * scale);
  const { data, info } = await sharp(pixels, { raw: { width, height, channels: 3 } })
    .resize(edge, edge, { fit: 'inside' })
    .jpeg({ quality })
    .toBuffer({ resolveWithObject: true });
  return { bytes: data, width: info.width, height: info.height };
}

async function openHeic(bytes: Uint8Array): Promise<Sharp> {
  const { data, width, height } = await decodeHeic(bytes);
  return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: MAX_PHOTO_PIXELS });
}

async function shrink(image: Sharp, maxEdgePixels: number): Promise<Picture> {
  const { autoOrient: original } = await image.metadata();
  const { data, info } = await image
    .resize(maxEdgePixels, maxEdgePixels, { fit: 'inside', withoutEnlargement: true })
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { pixels: data, width: info.width, height: info.height, original };
}
