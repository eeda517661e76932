import ExifReader from 'exifreader';

/** What a photo says about itself. Null where it says nothing that can be used. */
export interface PhotoMetadata {
  lat: number | null;
  lon: number | null;
  /** `YYYY-MM-DDTHH:MM:SS` on the camera's clock, in no particular zone. */
  takenAt: string | null;
  /** `+HH:MM` or `-HH:MM`: how far that clock was from UTC. */
  offset: string | null;
  /** The EXIF orientation, 1 to 8. Never apply it to a HEIC, whose container turns the picture. */
  orientation: number | null;
}

type Tags = Partial<Record<string, { value?: unknown }>>;

/** Never throws: broken EXIF is absent EXIF. */
export async function readPhotoMetadata(bytes: Uint8Array): Promise<PhotoMetadata> {
  const tags = await readExif(bytes);
  const orientation = Number(tags.Orientation?.value);
  return {
    ...positionIn(tags),
    ...timeIn(tags),
    orientation: [1, 2, 3, 4, 5, 6, 7, 8].includes(orientation) ? orientation : null,
  };
}

async function readExif(bytes: Uint8Array): Promise<Tags> {
  try {
    const { exif } = await ExifReader.loadView(
      new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength),
      { expanded: true, async: true, includeTags: { exif: true } },
    );
    return (exif ?? {}) as Tags;
  } catch {
    return {};
  }
}

function textOf(tag: Tags[string]): string {
  const text: unknown = Array.isArray(tag?.value) ? tag.value[0] : tag?.value;
  return typeof text === 'string' ? text.trim() : '';
}

function positionIn(tags: Tags): Pick<PhotoMetadata, 'lat' | 'lon'> {
  const lat = degreesOf(tags.GPSLatitude?.value) * signOf(tags.GPSLatitudeRef, 'N', 'S');
  const lon = degreesOf(tags.GPSLongitude?.value) * signOf(tags.GPSLongitudeRef, 'E', 'W');
  const isOnEarth = Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  const isZeroed = lat === 0 && lon === 0;
  return isOnEarth && !isZeroed ? { lat, lon } : { lat: null, lon: null };
}

/** Degrees, minutes and seconds, each a fraction. NaN when malformed or redacted to 0/0. */
function degreesOf(value: unknown): number {
  if (!Array.isArray(value) || value.length === 0) return NaN;
  const fractions: unknown[] = Array.isArray(value[0]) ? value.slice(0, 3) : [value];

  const degrees = fractions.reduce((sum: number, fraction, place) => {
    const [numerator, denominator] = fraction as [number, number];
    // Cameras that write decimal minutes may leave the seconds as 0/0.
    if (place > 0 && numerator === 0) return sum;
    return sum + numerator / denominator / 60 ** place;
  }, 0);
  return Number(Math.abs(degrees).toFixed(7));
}

function signOf(tag: Tags[string], positive: string, negative: string): number {
  const hemisphere = textOf(tag).charAt(0).toUpperCase();
  if (hemisphere === positive) return 1;
  return hemisphere === negative ? -1 : NaN;
}

/** The plain `DateTime` tag is no fallback: it says when the file was last edited. */
function timeIn(tags: Tags): Pick<PhotoMetadata, 'takenAt' | 'offset'> {
  const original = localTimeOf(tags.DateTimeOriginal);
  const takenAt = original ?? localTimeOf(tags.DateTimeDigitized);
  if (!takenAt) return { takenAt: null, offset: null };

  const ownOffset = offsetOf(original ? tags.OffsetTimeOriginal : tags.OffsetTimeDigitized);
  const isUnedited = (localTimeOf(tags.DateTime) ?? takenAt) === takenAt;
  return { takenAt, offset: ownOffset ?? (isUnedited ? offsetOf(tags.OffsetTime) : null) };
}

function localTimeOf(tag: Tags[string]): string | null {
  const parts = /^(\d{4})[:/-](\d\d)[:/-](\d\d)[ T](\d\d:\d\d:\d\d)/.exec(textOf(tag));
  if (!parts) return null;

  const time = `${parts[1]}-${parts[2]}-${parts[3]}T${parts[4]}`;
  const date = new Date(`${time}Z`);
  const isInCalendar = date.getUTCFullYear() > 1800 && date.toISOString().startsWith(time);
  return isInCalendar ? time : null;
}

function offsetOf(tag: Tags[string]): string | null {
  const text = textOf(tag);
  if (text === 'Z') return '+00:00';
  return /^[+-](0\d|1[0-4]):[0-5]\d$/.test(text) ? text : null;
}
