/** What a person's download holds of their applications, and what their erasure takes. */
import { APPLICATIONS, type ApplicationView } from '../../../src/domain/organisations/application';
import { withdrawApplication } from '../../../src/domain/organisations/application-actions';
import type { Services } from '../services';
import { ownAction } from '../timed-work';
import { deletePapers, fileNameOf, listApplications, readDocument, type Document } from './papers';

export interface ApplicationWithFile extends ApplicationView {
  file: (Document & { name: string }) | null;
}

export async function applicationsOf(
  services: Services,
  accountId: string,
): Promise<ApplicationWithFile[]> {
  const own = await listApplications(services, ({ applicantId }) => applicantId === accountId);
  return Promise.all(
    own.map(async (application) => {
      const file = await readDocument(services, application);
      const named = file && { ...file, name: `${application.id}-${fileNameOf(file)}` };
      return { ...application, file: named ?? null };
    }),
  );
}

/** Safe to repeat, and it waits for no worker. An application that still waits is withdrawn. */
export async function forgetApplicant(services: Services, accountId: string): Promise<void> {
  const all = await services.read((records) => records.list(APPLICATIONS));
  const withdrawals = all
    .filter(({ applicantId, state }) => applicantId === accountId && state === 'waiting')
    .map(({ id }) => ownAction(`forget-${id}`, withdrawApplication, { id }, services.now()));

  if (withdrawals.length > 0) await services.actions.append(withdrawals);
  await deletePapers(services, { applicantId: accountId, id: '' });
}
