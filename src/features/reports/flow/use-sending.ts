import { useDevice } from '../../../device/use-device';
import { createReport } from '../../../domain/cases/report-actions';
import type { Place } from '../../../domain/reports/draft';
import { mayOpen, payloadOf, placeAt } from '../../../domain/reports/draft-rules';
import { useAttempt } from '../../../ui/use-attempt';
import type { Flow } from './StepScreen';

interface Sending {
  address: string;
  send: () => void;
  isBusy: boolean;
  error: unknown;
}

/** The draft is forgotten only once the report is in the outbox. */
export function useSending(flow: Flow, place: Place): Sending {
  const { outbox } = useDevice();
  const { run, isBusy, error } = useAttempt();
  const { draft, category, addresses } = flow;
  const address = place.address || addresses?.addressAt(place.position) || '';

  async function send(): Promise<void> {
    // A photo can grow too old while this screen stays open.
    if (!mayOpen('details', draft, category.evidence, Date.now())) return flow.goTo('photo');

    const payload = payloadOf(draft, placeAt(place.position, place.fix, address));
    const actionId = await outbox.send(createReport, payload);
    flow.leave(`/report/sent/${actionId}`);
    if (draft.mends) await outbox.discard(draft.mends);
  }

  return { address, send: () => void run(send), isBusy, error };
}
