import sharp from 'sharp';
import { expect, it } from 'vitest';
import { pdfSaying } from '../../../tests/support/documents';
import { startErasureTown, unpacked } from '../../../tests/support/erasure-town';
import { documentsIn } from '../../../tests/support/store-search';
import { entriesBy } from '../audit/trail';

const PDF = pdfSaying('Registered as number 7');
const PARTICULARS = { name: 'Quick Paving', kind: 'contractor', purpose: 'Ask for Odile Varga' };

const apply = (person, more = {}, file: Buffer = PDF) =>
  person.post('/api/applications', { ...PARTICULARS, document: file.toString('base64'), ...more });
const own = async (person) => (await person.get('/api/me/applications')).body;
const subjectsOf = async (person) => (await person.feed('inbox', 'notice')).map((n) => n.subject);
const verify = (admin, id, more = {}) =>
  admin.act('application.verify', {
    ...PARTICULARS,
    purpose: undefined,
    id,
    role: 'office_staff',
    ...more,
  });

async function start() {
  const mailTown = await startErasureTown();
  const admin = await mailTown.person('admin@example.org', 'admin');
  const applicant = await mailTown.person('applicant@example.org');
  return { ...mailTown, admin, applicant };
}

async function databasesHolding({ services }, words: string) {
  return (await documentsIn(services.store)).mentioning(words);
}

it('makes a verified organisation, with the applicant as its first member', async () => {
  const { town, admin, applicant, mailed } = await start();
  const { id } = (await apply(applicant)).body;
  await mailed();
  expect(await subjectsOf(admin)).toEqual(['application.waiting']);
  expect(await admin.subjects()).toEqual(['An organisation has applied']);
  expect((await admin.get('/api/applications')).body).toMatchObject([
    { ...PARTICULARS, id, state: 'waiting', applicant: { email: 'applicant@example.org' } },
  ]);

  await expect(verify(applicant, id)).rejects.toThrow('forbidden');
  await expect(verify(admin, id, { role: 'admin' })).rejects.toThrow('invalid');
  await expect(verify(admin, id, { name: 'TOWN HALL' })).rejects.toThrow('name_taken');
  await verify(admin, id, { role: 'field_worker' });
  await expect(verify(admin, id, { name: 'Twice' })).rejects.toThrow('application_settled');
  await admin.act('organisation.save', { id: 'quick-paving', name: 'Quick Paving Ltd' });

  expect(await town.guest.feed('town', 'organisation')).toContainEqual({
    id: 'quick-paving',
    name: 'Quick Paving Ltd',
    kind: 'contractor',
    verifiedAt: town.services.now(),
  });
  expect((await applicant.get('/api/me')).body).toMatchObject({
    role: 'field_worker',
    organisationId: 'quick-paving',
  });
  await mailed();
  expect(await subjectsOf(applicant)).toContain('application.verified');
  expect(await applicant.subjects()).toContain('Your organisation is verified');
});

it('tells the applicant of a refusal, shows its reason, and lets them apply again', async () => {
  const { town, admin, applicant, mailed } = await start();
  const { id } = (await apply(applicant)).body;
  const decline = (by, reason) => by.post(`/api/applications/${id}/decline`, { reason });

  expect((await decline(applicant, 'No')).status).toBe(403);
  expect((await decline(admin, ' ')).body.message).toContain('reason');
  await decline(admin, 'Odile Varga has not signed it');
  expect((await decline(admin, 'Another reason')).body.code).toBe('application_settled');
  await mailed();

  expect(await applicant.subjects()).toEqual(['Your organisation’s application was declined']);
  expect(await own(applicant)).toMatchObject([
    { state: 'declined', reason: 'Odile Varga has not signed it' },
  ]);
  for (const words of ['Odile Varga', 'Quick Paving', 'applicant@example.org']) {
    expect(await databasesHolding(town, words)).toEqual(['accounts']);
  }
  expect((await apply(applicant)).status).toBe(201);
});

it('gives the document to admins and its applicant alone, as a download', async () => {
  const { town, admin, applicant } = await start();
  const { id } = (await apply(applicant)).body;
  const path = `/api/applications/${id}/document`;

  for (const reader of [admin, applicant]) {
    const { bytes, headers } = await reader.get(path);
    expect(bytes).toEqual(PDF);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/pdf',
      'content-disposition': 'attachment; filename="application.pdf"',
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
  }
  expect((await town.guest.get(path)).status).toBe(401);
  for (const other of [await town.signIn(), await town.signIn('office_staff')]) {
    expect((await other.get(path)).status).toBe(404);
    expect((await other.get(`${path}?format=json`)).status).toBe(404);
    expect((await other.request('DELETE', `/api/applications/${id}`)).status).toBe(404);
    expect((await other.get('/api/applications')).status).toBe(403);
    expect(await own(other)).toEqual([]);
  }
});

it('keeps a photo upright, as a JPEG without its metadata', async () => {
  const { admin, applicant } = await start();
  const photo = await sharp({ create: { width: 300, height: 200, channels: 3, background: 'tan' } })
    .withMetadata({ orientation: 6 })
    .webp()
    .toBuffer();
  const { id } = (await apply(applicant, {}, photo)).body;

  const { bytes } = await admin.get(`/api/applications/${id}/document`);
  const { format, width, height, exif } = await sharp(bytes).metadata();
  expect([format, width, height, exif]).toEqual(['jpeg', 200, 300, undefined]);
});

it('takes a document of exactly 20 MB, and names the cause for what it refuses', async () => {
  const { town, admin, applicant } = await start();
  const ofLength = (length) =>
    Buffer.concat([PDF.subarray(0, 15), Buffer.alloc(length - PDF.length, ' '), PDF.subarray(15)]);
  const refusal = async (...args) => (await apply(...args)).body.message;

  expect(await refusal(applicant, {}, Buffer.from('<html>'))).toContain('neither a PDF');
  expect(await refusal(applicant, {}, ofLength(20_000_001))).toContain('limit is 20 MB');
  expect(await refusal(applicant, {}, ofLength(22_000_000))).toContain('limit is 20 MB');
  expect(await refusal(applicant, { document: undefined })).toContain('document');
  expect(await refusal(applicant, { name: ' ' })).toContain('name');
  expect(await refusal(await town.signIn())).toContain('Add your email');
  await expect(
    applicant.act('application.submit', { id: 'bare', applicantId: applicant.id }),
  ).rejects.toThrow('forbidden');
  expect((await admin.get('/api/applications')).body).toEqual([]);

  await apply(applicant, {}, ofLength(20_000_000));
  expect(await own(applicant)).toMatchObject([{ document: { byteCount: 20_000_000 } }]);
});

it('keeps one application of two that are sent at once, and nothing of the other', async () => {
  const { town, applicant } = await start();
  const replies = await Promise.all([apply(applicant), apply(applicant)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);

  const accounts = await town.services.store.open('accounts');
  expect(await accounts.range({ prefix: 'application' })).toHaveLength(2);
});

it('deletes the document of one that is withdrawn, and takes five a day', async () => {
  const { admin, applicant } = await start();
  for (let count = 0; count < 5; count++) {
    const { id } = (await apply(applicant)).body;
    expect((await applicant.request('DELETE', `/api/applications/${id}`)).status).toBe(204);
    expect((await admin.get(`/api/applications/${id}/document`)).status).toBe(404);
    await expect(verify(admin, id)).rejects.toThrow('application_settled');
  }
  expect((await own(applicant))[0]).toMatchObject({ state: 'withdrawn', document: null });
  expect((await admin.get('/api/applications')).body).toEqual([]);
  expect((await apply(applicant)).body.code).toBe('applications_too_many');
});

it('makes no organisation for someone who was banned meanwhile', async () => {
  const { town, admin, applicant } = await start();
  const { id } = (await apply(applicant)).body;
  await admin.act('person.ban', { accountId: applicant.id, reason: 'Forgery' });

  await expect(verify(admin, id)).rejects.toThrow('person_banned');
  expect(await town.guest.feed('town', 'organisation')).toHaveLength(1);
  expect((await apply(applicant)).body.code).toBe('banned');
});

it('lists a person’s documents for their download, and forgets theirs alone', async () => {
  const { town, admin, applicant, person, leave } = await start();
  const other = await person('other@example.org');
  const { id } = (await apply(applicant)).body;
  await apply(other, { name: 'Slow Paving', purpose: 'Kerbs' });
  const { parts, files } = unpacked((await applicant.get('/api/me/data')).bytes);
  expect(parts['Applications of organisations']).toMatchObject([PARTICULARS]);
  expect(Buffer.from(files[`documents/${id}-application.pdf`])).toEqual(PDF);

  await leave(applicant);
  expect(await databasesHolding(town, 'Odile Varga')).toEqual([]);
  expect((await admin.get(`/api/applications/${id}/document`)).status).toBe(404);
  await expect(verify(admin, id)).rejects.toThrow('application_settled');
  const { body: left } = await admin.get('/api/applications');
  expect(left).toMatchObject([{ name: 'Slow Paving' }]);
  expect((await admin.get(`/api/applications/${left[0].id}/document`)).bytes).toEqual(PDF);
  expect(await entriesBy(town.services, admin.id)).toContainEqual(
    expect.objectContaining({ kind: 'look.application-document' }),
  );
});
