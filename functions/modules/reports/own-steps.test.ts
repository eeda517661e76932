import { expect, it, onTestFinished } from 'vitest';
import { USUAL_STEPS } from '../../../src/domain/cases/workflow';
import { categoryWith } from '../../../tests/support/category-samples';
import { rubbishAt, squareZone } from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';

it('tells reporters and REST of the steps that residents see, under the built-in status', async () => {
  const town = await startTestTown();
  onTestFinished(town.close);
  const terms = { takenBy: 'office', needsPhoto: false, needsNote: false };
  const ownSteps = [
    { ...terms, id: 'skip', name: 'Skip ordered', isPublic: true },
    { ...terms, id: 'police', name: 'Police asked', isPublic: false },
  ];
  const workflow = { IN_PROGRESS: { ...USUAL_STEPS.IN_PROGRESS, name: 'Clearing', ownSteps } };
  await town.operator.act('zones.import', { zones: [squareZone('Centre')] });
  await town.operator.act('category.save', categoryWith('rubbish', { workflow }));
  const [clerk, resident] = [await town.signIn('office_staff'), await town.signIn()];
  const { id: caseId } = await resident.report(rubbishAt());

  for (const id of ['police', 'skip', 'police']) {
    await clerk.act('case.change-status', {
      caseId,
      status: 'IN_PROGRESS',
      step: { id },
      note: id,
    });
  }
  await town.settled();

  const notices = (await resident.feed('inbox', 'notice')).sort((a, b) => a.at - b.at);
  expect(notices.map(({ details }) => [details.stepName, details.note])).toEqual([
    ['Clearing', ''],
    ['Skip ordered', 'skip'],
  ]);
  const { body } = await town.guest.get(`/api/issues/${caseId}`);
  expect(body).toMatchObject({
    status: 'IN_PROGRESS',
    status_label: 'Work Started',
    step: { id: 'skip', name: 'Skip ordered' },
  });
  expect(JSON.stringify([body, await resident.feed('inbox', 'report')])).not.toMatch(/police/i);
});
