import { SYSTEM } from '../../../src/domain/accounts/roles';
import type { Particulars } from '../../../src/domain/organisations/application';
import { submitApplication } from '../../../src/domain/organisations/application-actions';
import { Refused } from '../../../src/domain/refusals/refusal';
import type { Envelope, Services } from '../services';
import { deletePapers, storePapers, type Document } from './papers';

/** The papers come first, so that no admin is told of an application that has none. */
export async function fileApplication(
  services: Services,
  key: { id: string; applicantId: string },
  particulars: Particulars,
  document: Document,
  envelope?: Envelope,
): Promise<void> {
  await storePapers(services, key, particulars, document);
  try {
    await services.actions.perform(SYSTEM, submitApplication, key, envelope);
  } catch (error) {
    const isFinal = error instanceof Refused && error.refusal.code !== 'still_deciding';
    if (isFinal) await deletePapers(services, key);
    throw error;
  }
}
