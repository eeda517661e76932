import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { randomId } from '../../../device/storage/random-id';
import { useDevice } from '../../../device/use-device';
import { HOUR_MS } from '../../../domain/actions/clock';
import type { AlertText } from '../../../domain/alerts/alert';
import { ALL_CLEAR_MS, sendAllClear } from '../../../domain/alerts/alert-actions';
import { withText } from '../../../domain/alerts/draft';
import { allClearTexts } from '../../../domain/alerts/draft-all-clear';
import { textsToSend } from '../../../domain/alerts/draft-content';
import { textProblems } from '../../../domain/alerts/draft-problems';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { useInstructions } from '../settings/use-instructions';
import { ContentView } from './ContentView';
import { DecisionSheet } from './DecisionSheet';
import type { Delivery } from './deliveries';
import { focusSlot, Problems } from './form/Slot';
import { TextFields } from './form/TextFields';
import type { History } from './incidents';
import { Readers } from './Readers';
import { StillLiveNote } from './StillLiveNote';

interface AllClearSheetProps {
  history: History;
  /** An earlier try, whose text is taken over. */
  refused?: Delivery;
  onClose: () => void;
}

export function AllClearSheet({ history, refused, onClose }: AllClearSheetProps): ReactNode {
  const { outbox } = useDevice();
  const { id, shown, latest } = history;
  const [actionId] = useState(randomId);
  const [seenVersion, setSeenVersion] = useState(refused?.seenVersion ?? shown.version);
  const [edited, setEdited] = useState<AlertText[]>();
  const [hasTried, setTried] = useState(false);

  const offered = allClearTexts(shown, useInstructions());
  const languages = offered.map(({ language }) => language);
  const texts = edited ?? refused?.texts ?? offered;
  const problems = textProblems(texts, languages);
  const isOvertaken = seenVersion !== shown.version;

  async function send(): Promise<void> {
    if (isOvertaken) return document.getElementById(actionId)?.focus();
    if (problems[0]) {
      flushSync(() => setTried(true));
      return focusSlot(problems[0]);
    }

    const payload = { id, seenVersion, texts: textsToSend(texts, languages) };
    await outbox.send(sendAllClear, payload, { id: actionId });
    onClose();
    if (refused) await outbox.discard(refused.entry.action.id);
  }

  return (
    <DecisionSheet
      title={t('Send the all-clear?')}
      confirm={t('Send all-clear')}
      dismiss={t('Not yet')}
      isExercise={shown.isExercise}
      onConfirm={send}
      onClose={onClose}
    >
      {latest.alert.isCancelled && <ErrorNote error={t('This alert has been cancelled.')} />}
      {isOvertaken && (
        <ErrorNote error={t('This alert has changed since you began. Is the danger still over?')}>
          <ContentView content={shown} now={shown.sentAt} />
          <Button id={actionId} variant="secondary" onClick={() => setSeenVersion(shown.version)}>
            {t('I have read this version')}
          </Button>
        </ErrorNote>
      )}
      <StillLiveNote id={id} content={shown} />
      <p>
        {t('It replaces every instruction, without the alarm, and shows for {hours} hours to:', {
          hours: ALL_CLEAR_MS / HOUR_MS,
        })}
      </p>
      <Readers parts={shown.parts} />
      <Problems value={hasTried ? problems : []}>
        <TextFields
          {...{ texts, languages }}
          onChange={(text) => setEdited(withText(texts, text))}
        />
      </Problems>
    </DecisionSheet>
  );
}
