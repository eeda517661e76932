import { Refused } from '../../../src/domain/refusals/refusal';
import { chooseEncoding, decodeAs, type TextOptions } from '../text';
import type { Properties } from './layer';

interface Column {
  name: Uint8Array;
  type: string;
  start: number;
  length: number;
}

/** The code pages that the header's "language driver" byte stands for. */
const CODE_PAGES: Record<number, string> = {
  0x01: '437',
  0x02: '850',
  0x03: '1252',
  0x13: '932',
  0x26: '866',
  0x4d: '936',
  0x4e: '949',
  0x4f: '950',
  0x50: '874',
  0x57: '1252',
  0x58: '1252',
  0x59: '1252',
  0x64: '852',
  0x65: '866',
  0x78: '950',
  0x79: '949',
  0x7a: '936',
  0x7b: '932',
  0x7c: '874',
  0x7d: '1255',
  0x7e: '1256',
  0xc8: '1250',
  0xc9: '1251',
  0xca: '1254',
  0xcb: '1253',
  0xcc: '1257',
};

const END_OF_COLUMNS = 0x0d;
const DELETED = 0x2a;

/** A Shapefile's table. A row that is marked as deleted is null, so that the others keep their place. */
export function readDbf(
  bytes: Uint8Array,
  cpg: string | undefined,
  text: TextOptions,
): (Properties | null)[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length < 32) throw new Refused('file_truncated', { format: '.dbf' });

  const rowCount = file.readUInt32LE(4);
  const headerLength = file.readUInt16LE(8);
  const rowLength = Math.max(1, file.readUInt16LE(10));
  if (headerLength + rowCount * rowLength > file.length) {
    throw new Refused('file_truncated', { format: '.dbf' });
  }

  const columns = readColumns(file.subarray(0, headerLength));
  const body = file.subarray(headerLength, headerLength + rowCount * rowLength);
  const allText = Buffer.concat([...columns.map((column) => column.name), body]);

  // A writer may cut a long value in the middle of a character, so a declared UTF-8 is believed.
  const isDeclaredUtf8 = /^(utf-?8|65001)$/i.test(cpg ?? '') && !text.encoding;
  const encoding = isDeclaredUtf8
    ? 'utf-8'
    : chooseEncoding(allText, cpg || CODE_PAGES[file.readUInt8(29)], text);
  const decode = (cell: Uint8Array) =>
    decodeAs(cell, encoding)
      .replaceAll('\0', '')
      .replace(/\ufffd+\s*$/, '')
      .trim();

  return Array.from({ length: rowCount }, (_, i) => {
    const row = body.subarray(i * rowLength, (i + 1) * rowLength);
    if (row[0] === DELETED) return null;
    return Object.fromEntries(
      columns.map(({ name, type, start, length }) => [
        decode(name),
        valueOf(decode(row.subarray(start, start + length)), type),
      ]),
    );
  });
}

function readColumns(header: Buffer): Column[] {
  const columns: Column[] = [];
  let start = 1;
  for (let at = 32; at + 32 <= header.length && header[at] !== END_OF_COLUMNS; at += 32) {
    const name = header.subarray(at, Math.min(at + 11, header.indexOf(0, at)));
    const length = header.readUInt8(at + 16);
    columns.push({ name, type: header.toString('latin1', at + 11, at + 12), start, length });
    start += length;
  }
  return columns;
}

function valueOf(text: string, type: string): unknown {
  if (text === '') return null;
  if (type === 'D') return text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (type === 'L') return text === '?' ? null : /^[ty]/i.test(text);
  if (type !== 'N' && type !== 'F') return text;

  const number = Number(text);
  const losesDigits = /^\d+$/.test(text) && !Number.isSafeInteger(number);
  if (losesDigits) return text;
  return Number.isFinite(number) ? number : null;
}
