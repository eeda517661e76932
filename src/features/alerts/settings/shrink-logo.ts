import { MAX_LOGO_CHARACTERS } from '../../../domain/alerts/logo';
import { Refused } from '../../../domain/refusals/refusal';

const MAX_FILE_MEGABYTES = 25;

/** Sharp at the size that an alert shows it, on a dense screen. A wide logo gets more width. */
const HEIGHT_PIXELS = 144;
const WIDTH_PIXELS = 432;
const SMALLER = 0.8;

/** Any picture that the browser can show, SVG included, as a small raster `data:` address. */
export async function shrinkLogo(file: File): Promise<string> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) {
    throw new Refused('logo_unreadable', { megabytes: MAX_FILE_MEGABYTES });
  }
  const picture = await pictureIn(file);
  const { naturalWidth, naturalHeight } = picture;
  const fit = Math.min(WIDTH_PIXELS / naturalWidth, HEIGHT_PIXELS / naturalHeight);

  for (let scale = fit; ; scale *= SMALLER) {
    const canvas = document.createElement('canvas');
    canvas.width = Math.max(1, naturalWidth * scale);
    canvas.height = Math.max(1, naturalHeight * scale);
    const context = canvas.getContext('2d');
    if (!context) throw new Refused('logo_unreadable', { megabytes: MAX_FILE_MEGABYTES });
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, canvas.width, canvas.height);

    // Both keep transparency. A browser that cannot write WebP gives PNG.
    const logo = [canvas.toDataURL('image/png'), canvas.toDataURL('image/webp', 0.85)].find(
      ({ length }) => length <= MAX_LOGO_CHARACTERS,
    );
    if (logo) return logo;
  }
}

async function pictureIn(file: File): Promise<HTMLImageElement> {
  const picture = new Image();
  picture.src = URL.createObjectURL(file);
  await picture.decode().catch(() => undefined);
  URL.revokeObjectURL(picture.src);

  if (picture.naturalWidth * picture.naturalHeight > 0) return picture;
  throw new Refused('logo_unreadable', { megabytes: MAX_FILE_MEGABYTES });
}
