import { expect, it } from 'vitest';
import { barEntries, workEntries } from './menu-entries';

const labelsOf = (entries) => barEntries(entries).map(({ label }) => label);

it('keeps the urgent entries in a phone’s bar, and fills it with the first of the rest', () => {
  const entries = ['Cases', 'Unrouted', 'Alerts', 'Volunteers', 'Opportunities', 'Call-outs'].map(
    (label) => ({ label, isUrgent: ['Alerts', 'Call-outs'].includes(label) }),
  );
  expect(labelsOf(entries)).toEqual(['Cases', 'Unrouted', 'Alerts', 'Call-outs']);
});

it('leaves out what belongs in the menu alone, though there is room', () => {
  expect(labelsOf([{ label: 'Volunteers' }, { label: 'Levels', isMenuOnly: true }])).toEqual([
    'Volunteers',
  ]);
});

it('has Jobs in the office’s menu from the start, and in its bar once there is a round', () => {
  const entriesFor = (role, shortlist = []) =>
    workEntries({ profile: { id: 'me', role }, cases: [], shortlist, setbacks: [] });

  expect(entriesFor('office_staff').map(({ label }) => label)).toEqual(['Cases', 'Jobs']);
  expect(labelsOf(entriesFor('office_staff'))).toEqual(['Cases']);
  expect(labelsOf(entriesFor('office_staff', [{ id: 'a' }]))).toEqual(['Cases', 'Jobs']);
  expect(labelsOf(entriesFor('field_worker'))).toEqual(['Jobs']);
  expect(entriesFor('coordinator')).toEqual([]);
});
