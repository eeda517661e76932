// An .osm.pbf file is a row of separately compressed blocks: a header, then data.
// The format: https://wiki.openstreetmap.org/wiki/PBF_Format

import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import type { Bounds } from '../../../src/domain/geo/position';
import { Refused } from '../../../src/domain/refusals/refusal';
import { peekText } from '../text';

export interface Extract {
  /** The area that was asked for when the extract was cut, if it says so. */
  bounds: Bounds | null;
  /** Still compressed. */
  blobs: Uint8Array[];
}

/** The format's own limit. */
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;

const SUPPORTED_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
const OTHER_COMPRESSIONS: Record<number, string> = {
  4: 'LZMA',
  5: 'bzip2',
  6: 'LZ4',
  7: 'Zstandard',
};

/** Calls back with each field's number. A field that the callback does not read is skipped. */
export function eachField(bytes: Uint8Array, read: (field: number, pbf: PbfReader) => void): void {
  new PbfReader(bytes).readFields((field, _, pbf) => read(field, pbf), null);
}

export function openExtract(bytes: Uint8Array): Extract {
  checkFormat(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const extract: Extract = { bounds: null, blobs: [] };
  let at = 0;

  function take(length: number): Uint8Array {
    if (at + length > bytes.length) throw new Refused('file_truncated', { format: '.osm.pbf' });
    at += length;
    return bytes.subarray(at - length, at);
  }

  while (at < bytes.length) {
    take(4);
    let type = '';
    let length = 0;
    eachField(take(view.getUint32(at - 4)), (field, pbf) => {
      if (field === 1) type = pbf.readString();
      if (field === 3) length = pbf.readVarint();
    });
    if (length <= 0) throw new RangeError('empty block');

    const blob = take(length);
    if (type === 'OSMHeader') extract.bounds = readHeader(unpack(blob));
    if (type === 'OSMData') extract.blobs.push(blob);
  }
  return extract;
}

export function unpack(blob: Uint8Array): Uint8Array {
  let block: Uint8Array = new Uint8Array();
  eachField(blob, (field, pbf) => {
    const feature = OTHER_COMPRESSIONS[field];
    if (feature) throw new Refused('osm_unsupported', { feature });
    if (field === 1) block = pbf.readBytes();
    if (field === 3) block = inflateSync(pbf.readBytes(), { maxOutputLength: MAX_BLOCK_BYTES });
  });
  return block;
}

function checkFormat(bytes: Uint8Array): void {
  if (bytes.length === 0) throw new Refused('file_empty');
  const start = Buffer.from(bytes.subarray(0, 32)).toString('latin1');
  if (start.startsWith('\0\0') && start.includes('OSMHeader')) return;

  if (/<osm[\s>]/.test(peekText(bytes))) throw new Refused('osm_xml');
  const isArchive = ['BZh', 'PK', '\x1f\x8b'].some((mark) => start.startsWith(mark));
  throw new Refused(isArchive ? 'osm_compressed' : 'osm_format');
}

function readHeader(block: Uint8Array): Bounds | null {
  const edges: number[] = [];
  eachField(block, (field, pbf) => {
    if (field === 1)
      eachField(pbf.readBytes(), (edge, box) => (edges[edge - 1] = box.readSVarint() / 1e9));
    if (field !== 4) return;
    const feature = pbf.readString();
    if (!SUPPORTED_FEATURES.includes(feature)) throw new Refused('osm_unsupported', { feature });
  });
  const [west = 0, east = 0, north = 0, south = 0] = edges;
  return north > south ? [west, south, east, north] : null;
}
