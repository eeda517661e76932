import { message } from '../language/translate';

export const SUBJECT_LABELS = {
  cases: message('Cases'),
  people: message('People and roles'),
  setup: message('The town’s set-up'),
  systems: message('Imports and other systems'),
  alerts: message('Alerts'),
  volunteers: message('Volunteers'),
  privacy: message('Personal data'),
  other: message('Anything else'),
};
export type Subject = keyof typeof SUBJECT_LABELS;
export const SUBJECTS = Object.keys(SUBJECT_LABELS) as Subject[];
