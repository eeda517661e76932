import { expect, it } from 'vitest';
import { capXml, infoXml, postCap } from '../../../../tests/support/cap-messages';
import { startPushTown } from '../../../../tests/support/push-services-town';

it('calls operators, and nobody else, to a severe alert that waits', async () => {
  const { town, operator, browser, pushed } = await startPushTown();
  const onDuty = await browser(operator);
  const others = [await browser(), await browser(await town.signIn('field_worker'))];

  for (const severity of ['Minor', 'Severe']) {
    const infos = [infoXml({ severity, headline: `${severity} flood`, areas: null })];
    await postCap(town, operator.token, capXml(severity, { infos }));
  }
  await pushed();

  expect(onDuty.pushes.map(({ payload }) => payload.data)).toMatchObject([
    { body: 'Weather Service: Severe flood', href: '/staff/alerts/incoming' },
  ]);
  expect(others.flatMap(({ pushes }) => pushes)).toEqual([]);
});
