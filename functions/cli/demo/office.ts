/** What the demo's admin has made of the default categories, and the office's reply templates. */
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { saveReplyTemplate } from '../../../src/domain/office/reply-templates';
import { DEFAULT_CATEGORIES } from '../../../src/domain/reports/default-categories';
import type { Category } from '../../../src/domain/town/category';
import { saveCategory } from '../../../src/domain/town/category-actions';
import type { Services } from '../../modules/services';
import { STREET_LIGHT_WORKFLOW, takeStreetLightSteps } from './street-light-steps';

const CHANGES: (Partial<Category> & { id: string })[] = [
  { id: 'street-light', workflow: STREET_LIGHT_WORKFLOW },
  {
    id: 'abandoned-vehicle',
    duplicateRule: 'ask',
    duplicateRadiusMeters: 60,
    questions: [
      {
        id: 'kind',
        text: 'What is it?',
        kind: 'choice',
        choices: ['Car', 'Van', 'Bicycle'],
        isRequired: true,
      },
      {
        id: 'leaks',
        text: 'Is it leaking oil or fuel?',
        kind: 'yes-no',
        choices: [],
        isRequired: false,
        onlyIf: { questionId: 'kind', value: 'Car' },
      },
    ],
  },
  { id: 'nuisance', allowsAnonymous: true },
  {
    id: 'open-manhole',
    name: 'Open manhole',
    hint: 'A cover that is missing or broken',
    icon: 'drain',
    group: 'Dangers',
    isUrgent: true,
    targetHours: 4,
    order: 20,
  },
  {
    id: 'gas-leak',
    name: 'Smell of gas',
    hint: 'Do not report this here',
    group: 'Dangers',
    message: 'Leave the building, use no switch or flame, and phone the emergency services.',
    order: 21,
  },
];

const TEMPLATES = [
  {
    id: 'crew',
    title: 'A crew is booked',
    text: 'Thank you. A crew will come to [address] this week.',
  },
  {
    id: 'private-land',
    title: 'Private land',
    text: 'This lies on private land, so the town cannot act. We have told the owner.',
  },
];

/** After the cases, which were reported without these questions. */
export async function furnishOffice(services: Services): Promise<void> {
  const { actions } = services;
  const builtIn = (id: string): Category | undefined =>
    DEFAULT_CATEGORIES.find((each) => each.id === id);
  const categories = CHANGES.flatMap((changes) => {
    const base = builtIn(changes.id) ?? builtIn('other');
    return base ? { ...base, ...changes } : [];
  });

  await Promise.all([
    ...categories.map((each) =>
      actions.perform(SYSTEM, saveCategory, each, { id: `demo-form-${each.id}` }),
    ),
    ...TEMPLATES.map((each) =>
      actions.perform(SYSTEM, saveReplyTemplate, each, { id: `demo-template-${each.id}` }),
    ),
  ]);
  await takeStreetLightSteps(services);
}
