/**
 * All that was written or sent with an application. It may name people, so it lies in `accounts`,
 * under `application:<account>:<id>` and, for the document, `application-document:<account>:<id>`.
 */
import {
  APPLICATIONS,
  type Application,
  type ApplicationView,
  type DocumentType,
  type Particulars,
} from '../../../src/domain/organisations/application';
import { documentKindOf } from '../../../src/domain/organisations/document-type';
import { cleanCopy } from '../../formats/photo/photo';
import type { StoredFile } from '../../store/store';
import { updateDoc } from '../../store/update';
import { accountsOf } from '../accounts/accounts';
import type { Services } from '../services';

type Key = Pick<Application, 'id' | 'applicantId'>;

interface Papers extends Particulars, Pick<ApplicationView, 'reason' | 'document'> {
  v: 1;
}

export interface Document extends StoredFile {
  contentType: DocumentType;
}

const FLUSH = { flush: true };
const EXTENSIONS: Record<DocumentType, string> = { 'application/pdf': 'pdf', 'image/jpeg': 'jpg' };

const papersId = ({ applicantId, id }: Key): string => `application:${applicantId}:${id}`;
const documentId = ({ applicantId, id }: Key): string =>
  `application-document:${applicantId}:${id}`;

/** A photo becomes an upright JPEG that any computer opens, without the place where it was taken. */
export async function documentFrom(bytes: Buffer): Promise<Document> {
  return documentKindOf(bytes) === 'pdf'
    ? { contentType: 'application/pdf', bytes }
    : { contentType: 'image/jpeg', bytes: Buffer.from(await cleanCopy(bytes, 'full')) };
}

/** The sender's own name for the file is never used. */
export function fileNameOf({ contentType }: Document): string {
  return `application.${EXTENSIONS[contentType]}`;
}

export async function storePapers(
  services: Services,
  key: Key,
  particulars: Particulars,
  file: Document,
): Promise<void> {
  const database = await accountsOf(services);
  const document = { type: file.contentType, byteCount: file.bytes.length };
  await database.writeFile({ _id: documentId(key), v: 1 }, file);
  await database.write([{ _id: papersId(key), v: 1, ...particulars, document }], FLUSH);
}

export async function readDocument(services: Services, key: Key): Promise<Document | undefined> {
  return (await (await accountsOf(services)).readFile(documentId(key))) as Document | undefined;
}

export async function editPapers(
  services: Services,
  key: Key,
  edit: Partial<Papers>,
): Promise<void> {
  const apply = (papers?: Papers) => papers && { ...papers, ...edit };
  await updateDoc(await accountsOf(services), papersId(key), apply, FLUSH);
}

export async function deleteDocument(services: Services, key: Key): Promise<void> {
  await deleteUnder(services, documentId(key));
  await editPapers(services, key, { document: null });
}

/** With an empty id, all of that applicant's. */
export async function deletePapers(services: Services, key: Key): Promise<void> {
  await deleteUnder(services, documentId(key));
  await deleteUnder(services, papersId(key));
}

async function deleteUnder(services: Services, prefix: string): Promise<void> {
  const database = await accountsOf(services);
  for (const { _id } of await database.range({ prefix })) {
    await updateDoc(database, _id, () => ({ _deleted: true }), FLUSH);
  }
}

/** Newest first. Those of someone who was forgotten are left out. */
export async function listApplications(
  services: Services,
  isWanted: (application: Application) => boolean,
): Promise<ApplicationView[]> {
  const applications = await services.read((records) =>
    records.list(APPLICATIONS).filter(isWanted),
  );
  const found = await (await accountsOf(services)).getMany<Papers>(applications.map(papersId));

  return applications
    .flatMap((application, at) => {
      if (!found[at]) return [];
      const { name, kind, purpose, document, reason } = found[at];
      const declined = application.state === 'declined' && { reason };
      return { ...application, name, kind, purpose, document, ...declined };
    })
    .sort((a, b) => b.sentAt - a.sentAt);
}
