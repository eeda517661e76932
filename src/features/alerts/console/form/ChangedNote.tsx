import type { ReactNode } from 'react';
import { randomId } from '../../../../device/storage/random-id';
import type { Alert } from '../../../../domain/alerts/alert';
import { draftOf } from '../../../../domain/alerts/draft';
import { t } from '../../../../domain/language/translate';
import { Button, ButtonRow } from '../../../../ui/Button';
import { ErrorNote } from '../../../../ui/ErrorNote';
import { ContentView } from '../ContentView';
import { useServerTime } from '../use-server-time';
import type { Editing } from './use-composing';

export const CHANGED_NOTE_ID = 'alert-changed';

/** Shows the version that overtook a draft. Nothing is sent until its author has chosen. */
export function ChangedNote(props: { current: Alert; composing: Editing }): ReactNode {
  const { current, composing } = props;
  const now = useServerTime().latest;
  const seenVersion = current.version;

  return (
    <div id={CHANGED_NOTE_ID} tabIndex={-1}>
      <ErrorNote
        error={t(
          'This alert has changed since you began. This is what people have now. Your own text is still below, and replaces it if you send it.',
        )}
      >
        <ContentView content={current} now={now} />
        <ButtonRow>
          <Button
            variant="secondary"
            onClick={() => composing.edit((draft) => ({ ...draft, seenVersion }))}
          >
            {t('Go on with my text')}
          </Button>
          <Button
            variant="secondary"
            onClick={() =>
              composing.edit(() => ({
                ...draftOf(randomId(), current, now),
                seenVersion,
              }))
            }
          >
            {t('Start from this version')}
          </Button>
        </ButtonRow>
      </ErrorNote>
    </div>
  );
}
