import { asciiAt } from '../photos/image-size';
import { sniffImageType } from '../photos/image-type';
import { Refused } from '../refusals/refusal';
import { APPLICATION_LIMITS } from './application';

/** PDF readers look this far for the header, since mail programs and scanners put bytes before it. */
const HEADER_BYTES = 1_024;
const TAIL_BYTES = 65_536;

export function checkDocumentLength(byteCount: number): void {
  const { documentBytes } = APPLICATION_LIMITS;
  if (byteCount === 0) throw new Refused('file_empty');
  if (byteCount > documentBytes) {
    throw new Refused('file_too_large', { megabytes: documentBytes / 1e6 });
  }
}

/** Tells a PDF from a photo by content, and refuses anything else. */
export function documentKindOf(bytes: Uint8Array): 'pdf' | 'photo' {
  checkDocumentLength(bytes.length);
  if (sniffImageType(bytes)) return 'photo';
  if (!/%PDF-\d\.\d/.test(asciiAt(bytes, 0, HEADER_BYTES))) throw new Refused('document_format');

  // A linearised or signed file has several ends. No object may follow the last.
  const tail = new TextDecoder('latin1').decode(bytes.subarray(-TAIL_BYTES));
  const end = tail.lastIndexOf('%%EOF');
  if (end < 0 || /\d+\s+\d+\s+obj/.test(tail.slice(end, end + HEADER_BYTES))) {
    throw new Refused('file_truncated', { format: 'PDF' });
  }
  return 'pdf';
}
