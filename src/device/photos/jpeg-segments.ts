const START_OF_SCAN = 0xda;
const EXIF_AND_XMP = 0xe1;
const COMMENT = 0xfe;

export function withoutExif(jpeg: Uint8Array<ArrayBuffer>): Blob {
  return withoutSegments(jpeg, (marker) => marker === EXIF_AND_XMP);
}

/** Safari's encoder writes EXIF and Photoshop segments of its own, and Chromium's a profile. */
export function withoutMetadata(jpeg: Uint8Array<ArrayBuffer>): Blob {
  return withoutSegments(jpeg, (marker) => marker >= EXIF_AND_XMP && marker <= COMMENT);
}

function withoutSegments(jpeg: Uint8Array<ArrayBuffer>, isLeftOut: (marker: number) => boolean) {
  const parts = [jpeg.subarray(0, 2)];
  let at = 2;
  while (jpeg[at] === 0xff && jpeg[at + 1] !== START_OF_SCAN && at + 4 <= jpeg.length) {
    const [, marker = 0, high = 0, low = 0] = jpeg.subarray(at, at + 4);
    const isPadding = marker === 0xff;
    const end = isPadding ? at + 1 : at + 2 + high * 256 + low;
    if (!isLeftOut(marker)) parts.push(jpeg.subarray(at, end));
    at = end;
  }
  return new Blob([...parts, jpeg.subarray(at)], { type: 'image/jpeg' });
}
