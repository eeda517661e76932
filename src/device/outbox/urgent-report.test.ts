import { expect, it } from 'vitest';
import { addPhoto, delivered, sendReport, townAndPhone } from '../../../tests/support/phone-story';
import { CENTRE, plainPhoto } from '../../../tests/support/samples';
import { NO_SIGNAL } from '../../../tests/support/test-phone';
import { createReport } from '../../domain/cases/report-actions';

const story = townAndPhone();

it('sends an urgent report before older ones, and its photo before theirs', async () => {
  const { device } = await story.signedIn('citizen');
  story.phone.network = NO_SIGNAL;
  const older = await addPhoto(device);
  const urgent = await addPhoto(device, await plainPhoto(10));
  await sendReport(device, { photos: [older] });
  const payload = { categoryId: 'other', position: CENTRE, photos: [urgent] };
  await device.outbox.send(createReport, payload, { isUrgent: true });
  device.close();

  const [sent, uploaded] = [[], []];
  story.phone.network = ({ method, path, body }, forward) => {
    if (path.endsWith('/_bulk_docs'))
      sent.push(JSON.parse(body).docs.map((doc) => doc.payload.categoryId));
    if (method === 'PUT') uploaded.push([older, urgent].find(({ hash }) => path.includes(hash)));
    return forward();
  };
  await story.phone.open().then(delivered);

  expect(sent[0]).toEqual(['other']);
  expect(uploaded).toEqual([urgent, older]);
});
