/** The demo's terms and privacy notice, to which its people have agreed. */
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { agreeToTerms, publishTerms } from '../../../src/domain/consent/consent-actions';
import { startingText } from '../../../src/domain/consent/starting-texts';
import { DOCUMENTS } from '../../../src/domain/consent/terms';
import type { Services } from '../../modules/services';
import { PERSONAS } from './cast';
import { TOWN_NAME } from './map/plan';

export async function publishDemoTerms({ actions }: Services): Promise<void> {
  const values = { town: TOWN_NAME, contact: 'town-hall@example.org' };
  await Promise.all(
    DOCUMENTS.map((document) => {
      const payload = { document, text: startingText(document, values) };
      return actions.perform(SYSTEM, publishTerms, payload, { id: `demo-${document}` });
    }),
  );

  const versions = { terms: 1, privacy: 1 };
  await Promise.all(
    PERSONAS.map(({ person }) =>
      actions.perform(person.actor, agreeToTerms, { versions }, { id: 'demo-consent' }),
    ),
  );
}
