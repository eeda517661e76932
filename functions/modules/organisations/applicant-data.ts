/** What a person's download holds of their applications, and what their erasure takes. */
import { message } from '../../../src/domain/language/translate';
import { APPLICATIONS, type ApplicationView } from '../../../src/domain/organisations/application';
import { withdrawApplication } from '../../../src/domain/organisations/application-actions';
import type { Belongings } from '../module';
import type { Services } from '../services';
import { ownAction } from '../timed-work';
import { deletePapers, fileNameOf, listApplications, readDocument } from './papers';

export const ownApplications: Belongings = {
  heading: message('Applications of organisations'),
  list: applicationsOf,

  async *files(services, accountId) {
    for (const application of await applicationsOf(services, accountId)) {
      const file = await readDocument(services, application);
      if (file)
        yield { name: `documents/${application.id}-${fileNameOf(file)}`, bytes: file.bytes };
    }
  },

  /** One that still waits is withdrawn. */
  async erase(services, accountId) {
    const all = await services.read((records) => records.list(APPLICATIONS));
    const withdrawals = all
      .filter(({ applicantId, state }) => applicantId === accountId && state === 'waiting')
      .map(({ id }) => ownAction(`forget-${id}`, withdrawApplication, { id }, services.now()));

    await services.actions.append(withdrawals);
    await deletePapers(services, { applicantId: accountId, id: '' });
  },
};

function applicationsOf(services: Services, accountId: string): Promise<ApplicationView[]> {
  return listApplications(services, ({ applicantId }) => applicantId === accountId);
}
