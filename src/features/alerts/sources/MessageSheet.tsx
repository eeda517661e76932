import { useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import type { AlertContent } from '../../../domain/alerts/alert';
import {
  isEnding,
  isOpen,
  isWaiting,
  OUTCOME_TEXTS,
  type Incoming,
} from '../../../domain/alerts/incoming/incoming';
import { dismissMessage, releaseMessage } from '../../../domain/alerts/incoming/incoming-actions';
import { EVENT_LABELS, SEVERITY_LABELS } from '../../../domain/alerts/vocabulary';
import { isEmptyArea, type Area, type AreaSketch } from '../../../domain/geo/area';
import { buildArea } from '../../../domain/geo/build-area';
import { t } from '../../../domain/language/translate';
import { Button, ButtonRow } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { ConfirmSheet } from '../../../ui/ConfirmSheet';
import { ErrorNote, Note } from '../../../ui/ErrorNote';
import { Sheet } from '../../../ui/Sheet';
import { useAttempt } from '../../../ui/use-attempt';
import { formatDateTime } from '../../../ui/wording';
import { EVENT_LOOKS } from '../looks';
import { releaseWording, titleOf } from './incoming-wording';
import { MessagePart } from './MessagePart';
import { sendAction } from './send-action';
import { useCurrentArea } from './use-current-area';

interface MessageSheetProps {
  incoming: Incoming;
  hasLapsed: boolean;
  onClose: () => void;
}

type Release = { id: string; areas: { partId: string; area: Area }[] };

export function MessageSheet({ incoming, hasLapsed, onClose }: MessageSheetProps): ReactNode {
  const { api } = useDevice();
  const attempt = useAttempt();
  const [sketches, setSketches] = useState<Record<string, AreaSketch>>({});
  const [release, setRelease] = useState<Release | null>(null);

  const { id, content, gaps, outcome } = incoming;
  const canRelease = isOpen(incoming) && !hasLapsed;
  const isWarning = content !== null && !isEnding(incoming);
  const currentArea = useCurrentArea(incoming.incidentId);
  const wording = releaseWording(incoming);

  async function askToRelease(): Promise<void> {
    const areas = Object.entries(sketches).map(([partId, each]) => ({
      partId,
      area: buildArea(each),
    }));
    const areaOf = (partId: string): Release['areas'][number] | undefined =>
      areas.find((each) => each.partId === partId);
    if (isWarning && content.parts.every((part) => isEmptyArea((areaOf(part.id) ?? part).area))) {
      return Promise.reject(t('Give it an area first.'));
    }
    setRelease({ id, areas });
  }

  const dismiss = (): Promise<void> => sendAction(api, dismissMessage, { id }).then(onClose);
  const footer = canRelease && (
    <>
      <ErrorNote error={attempt.error} />
      <ButtonRow>
        {isWaiting(incoming) && (
          <Button
            variant="secondary"
            isBusy={attempt.isBusy}
            onClick={() => void attempt.run(dismiss)}
          >
            {outcome === 'partly-published' ? t('Leave it as it is') : t('Dismiss')}
          </Button>
        )}
        <Button onClick={() => void attempt.run(askToRelease)}>{wording.button}</Button>
      </ButtonRow>
    </>
  );

  return (
    <Sheet
      title={titleOf(incoming)}
      onClose={onClose}
      footer={footer}
      isLarge={canRelease && isWarning}
    >
      <Note>
        {hasLapsed && isWaiting(incoming)
          ? t('It expired while it waited.')
          : t(OUTCOME_TEXTS[outcome])}
      </Note>
      {incoming.isEncodingGuessed && (
        <Note>{t('Its character encoding had to be guessed, so some letters may be wrong.')}</Note>
      )}
      <Provenance incoming={incoming} />
      {content && <Facts {...content} />}
      {content?.parts.map((part) => (
        <MessagePart
          key={part.id}
          part={part}
          colour={EVENT_LOOKS[content.event].colour}
          gaps={canRelease ? gaps.filter(({ partId }) => partId === part.id) : []}
          currentArea={currentArea}
          sketch={sketches[part.id]}
          onSketch={
            canRelease && isWarning
              ? (sketch) => setSketches({ ...sketches, [part.id]: sketch })
              : undefined
          }
        />
      ))}
      {release && (
        <ConfirmSheet
          title={wording.question}
          confirm={wording.confirm}
          onConfirm={() => sendAction(api, releaseMessage, release).then(onClose)}
          onClose={() => setRelease(null)}
        >
          <p>{wording.effect}</p>
        </ConfirmSheet>
      )}
    </Sheet>
  );
}

function Provenance({ incoming: { issuer, source, sentAt } }: { incoming: Incoming }): ReactNode {
  const time = formatDateTime(sentAt);
  return (
    <Hint>
      {source
        ? t('Sent by {issuer} on {time}, through {source}.', { issuer, time, source: source.name })
        : t('Sent by {issuer} on {time}, and brought in directly.', { issuer, time })}
    </Hint>
  );
}

function Facts({ event, severity, startsAt, expiresAt }: AlertContent): ReactNode {
  const period = t('From {start} until {end}', {
    start: formatDateTime(startsAt),
    end: formatDateTime(expiresAt),
  });
  return <Hint>{[t(EVENT_LABELS[event]), t(SEVERITY_LABELS[severity]), period].join(' · ')}</Hint>;
}
