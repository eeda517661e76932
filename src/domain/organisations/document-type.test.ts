import { expect, it } from 'vitest';
import { pdfSaying } from '../../../tests/support/documents';
import { documentKindOf } from './document-type';

const PDF = pdfSaying('Registered');
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

it.each([
  ['as it was written', PDF],
  ['behind a byte order mark and blank lines', joined('\ufeff\r\n\r\n', PDF)],
  ['padded by a scanner', joined(PDF, Buffer.alloc(4_000))],
  ['that was signed afterwards', joined(PDF, '5 0 obj\n<< >>\nendobj\nstartxref\n9\n%%EOF')],
])('takes a PDF %s', (_name, bytes) => {
  expect(documentKindOf(bytes)).toBe('pdf');
});

it.each([
  ['nothing', Buffer.alloc(0), 'empty'],
  ['a web page', joined('<!doctype html><p>Sign in to download'), 'neither a PDF nor a photo'],
  ['a drawing', joined('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'neither a PDF nor a photo'],
  ['a Word file', joined('PK\x03\x04word/document.xml'), 'neither a PDF nor a photo'],
  ['half a PDF', PDF.subarray(0, 300), 'truncated'],
  ['a PDF that is cut after its first end', joined(PDF, '5 0 obj\n<< /Le'), 'truncated'],
  ['one byte too many', joined(PDF, Buffer.alloc(20_000_001 - PDF.length)), 'limit is 20 MB'],
])('refuses %s', (_name, bytes, cause) => {
  expect(() => documentKindOf(bytes)).toThrow(cause);
});
