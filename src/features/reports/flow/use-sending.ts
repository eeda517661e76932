import { useEffect, useEffectEvent } from 'react';
import type { Outbox } from '../../../device/device';
import { useDevice, useLive } from '../../../device/use-device';
import { createReport } from '../../../domain/cases/report-actions';
import type { PublicCase } from '../../../domain/cases/view-types';
import type { TermsText } from '../../../domain/consent/terms';
import { t } from '../../../domain/language/translate';
import type { Place as Asset } from '../../../domain/places/place';
import type { Draft, Place } from '../../../domain/reports/draft';
import { casesToOffer, mayOpen, payloadOf, placeAt } from '../../../domain/reports/draft-rules';
import { Refused } from '../../../domain/refusals/refusal';
import { firstReplyProblem, repliesTo } from '../../../domain/town/questions';
import { useAttempt } from '../../../ui/use-attempt';
import { useFormAttempt } from '../../../ui/use-form-attempt';
import { useConsent } from '../../consent/use-consent';
import { usePublicCases } from '../../nearby/use-public-cases';
import { useAssetsNear } from '../AssetChoice';
import { useMyReport } from '../mine/use-my-reports';
import type { Flow } from './StepScreen';

interface Sending {
  address: string;
  /** The cases that the reporter must say whether theirs is. */
  offered: PublicCase[];
  assets: Asset[];
  /** It goes out without the reporter's signing in. */
  isAnonymous: boolean;
  /** What sending agrees to. */
  toAgree: TermsText[];
  send: () => void;
  isBusy: boolean;
  error: unknown;
}

/** The draft is forgotten only once the report is in the outbox. */
export function useSending(flow: Flow, place: Place): Sending {
  const { outbox, accounts } = useDevice();
  const { profile } = useLive(accounts.session);
  const { draft, category, addresses } = flow;
  const isAnonymous = !profile && Boolean(category.allowsAnonymous);
  const consent = useConsent();
  // Any other guest is asked when they sign in to send it.
  const isAsked = (profile || isAnonymous) && consent.status !== 'loading';
  const toAgree = isAsked ? consent.toAgree : [];
  const { run, isBusy, error } = useFormAttempt([draft.assetId, draft.sameAs, draft.replies]);
  const address = place.address || addresses?.addressAt(place.position) || '';
  const assets = useAssetsNear(category, place.position);
  const assetId = assets.find(({ id }) => id === draft.assetId)?.id;
  const cases = usePublicCases().items;
  const isAssetOpen = assets.length > 0 && draft.assetId !== null;
  const offered = isAssetOpen ? [] : casesToOffer(cases, category, place.position);

  async function send(): Promise<void> {
    // A photo can grow too old while this screen stays open.
    if (!mayOpen('details', draft, category.evidence, Date.now())) return flow.goTo('photo');

    if (isAssetOpen && !assetId) throw t('Say which one it is.');
    const sameAs = offered.find(({ id }) => id === draft.sameAs)?.id;
    if (offered.length > 0 && !sameAs && draft.sameAs !== null)
      throw t('Say whether it has been reported already.');
    const { questions = [], version: categoryVersion = 1 } = category;
    const problem = firstReplyProblem(questions, draft.replies ?? {});
    if (problem) throw new Refused(problem.code, problem.values);

    const replies = repliesTo(questions, draft.replies ?? {}).map(
      ({ id, values }) => [id, values] as const,
    );
    const payload = {
      ...payloadOf(draft, placeAt(place.position, place.fix, address)),
      replies: Object.fromEntries(replies),
      categoryVersion,
      sameAs,
      assetId,
    };
    if (isAsked) await consent.agree();
    const options = { id: draft.actionId, isUrgent: category.isUrgent, needsNoSignIn: isAnonymous };
    const actionId = await outbox.send(createReport, payload, options);
    await finish({ ...draft, actionId }, outbox, flow.leave);
  }

  return {
    address,
    offered,
    assets,
    isAnonymous,
    toAgree,
    send: () => void run(send),
    isBusy,
    error,
  };
}

/** The page may have died between queueing the report and forgetting its draft. */
export function LeaveIfSent({ draft, leave }: Pick<Flow, 'draft' | 'leave'>): null {
  const { outbox } = useDevice();
  const { own, status } = useMyReport(draft.actionId ?? '');
  const { run } = useAttempt();

  const check = useEffectEvent(() => {
    if (own) void run(() => finish(draft, outbox, leave));
  });
  useEffect(() => check(), [status, draft.actionId]);
  return null;
}

async function finish(sent: Draft, outbox: Outbox, leave: Flow['leave']): Promise<void> {
  leave(`/report/sent/${sent.actionId}`);
  if (sent.mends) await outbox.discard(sent.mends);
}
