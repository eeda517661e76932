import { cloudOfflineOutline, cloudUploadOutline, closeCircleOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import { message, t } from '../../../domain/language/translate';
import { describeRefusal } from '../../../domain/refusals/refusal';
import { Button, ButtonLink, ButtonRow } from '../../../ui/Button';
import { ConfirmSheet } from '../../../ui/ConfirmSheet';
import { Icon } from '../../../ui/Icon';
import { SignInLink } from '../../account/SignInLink';
import type { Delivery } from './deliveries';
import styles from './DeliveryNote.module.css';
import { ExerciseBadge } from './Marks';

const CONSEQUENCES: Record<Delivery['type'], string> = {
  alert: message('Nobody has been warned.'),
  update: message('Nobody has this update.'),
  'all-clear': message('Nobody has the all-clear.'),
  cancel: message('The alert is still on people’s phones.'),
};

/** A request may have arrived although its answer did not. */
const ASSUMPTIONS: Record<Delivery['type'], string> = {
  alert: message('Assume that nobody has been warned.'),
  update: message('Assume that nobody has this update.'),
  'all-clear': message('Assume that nobody has the all-clear.'),
  cancel: message('Assume that the alert is still on people’s phones.'),
};

interface DeliveryNoteProps {
  delivery: Delivery;
  /** Says which incident it is about, where the page does not. */
  about?: { headline: string; isExercise: boolean };
  onDiscarded?: () => void;
}

/** The truth about a message that is not known to have gone out. */
export function DeliveryNote({ delivery, about, onDiscarded }: DeliveryNoteProps): ReactNode {
  const { outbox, status } = useDevice();
  const { isOnline, needsSignIn } = useLive(status);
  const [isDiscarding, setDiscarding] = useState(false);
  const { state, refusal, action } = delivery.entry;
  const isRefused = state === 'refused';
  const isStuck = state === 'waiting' && (!isOnline || needsSignIn);
  const consequence = t((isRefused ? CONSEQUENCES : ASSUMPTIONS)[delivery.type]);

  const subject = about && (
    <p className={styles.subject}>
      {about.isExercise && <ExerciseBadge />} {about.headline}
    </p>
  );

  if (!isRefused && !isStuck) {
    return (
      <div className={styles.underway} role="status">
        <Icon icon={cloudUploadOutline} />
        <div className={styles.body}>
          <strong>{t('Sending…')}</strong>
          {subject}
          <p>
            {state === 'waiting'
              ? t('The server has not answered yet.')
              : t('The server has it, and has not yet confirmed that it went out.')}
          </p>
        </div>
      </div>
    );
  }

  const mendPath = isRefused && mendPathOf(delivery);
  const discard = isRefused ? t('Discard') : t('Withdraw');
  const waitsFor = needsSignIn
    ? t('It goes out as soon as you sign in again, unless you withdraw it.')
    : t(
        'There is no signal. If it has not reached the server, it goes out when the signal returns, unless you withdraw it. Keep the app open, and tell people another way if you can.',
      );

  return (
    <div className={styles.failed} role="alert">
      <Icon icon={isRefused ? closeCircleOutline : cloudOfflineOutline} />
      <div className={styles.body}>
        <strong>
          {isRefused ? t('Refused.') : t('Not confirmed.')} {consequence}
        </strong>
        {subject}
        <p>{isRefused ? describeRefusal(refusal ?? { code: 'refused' }) : waitsFor}</p>
        <ButtonRow>
          {mendPath && <ButtonLink href={mendPath}>{t('Mend and send again')}</ButtonLink>}
          {isStuck && needsSignIn && <SignInLink>{t('Sign in')}</SignInLink>}
          <Button variant="secondary" onClick={() => setDiscarding(true)}>
            {discard}
          </Button>
        </ButtonRow>
      </div>
      {isDiscarding && (
        <ConfirmSheet
          title={isRefused ? t('Discard this message?') : t('Withdraw this message?')}
          confirm={discard}
          onConfirm={() => outbox.discard(action.id).then(onDiscarded)}
          onClose={() => setDiscarding(false)}
        >
          <p>{t('It will not be sent, and it will be deleted from this device.')}</p>
          {!isRefused && (
            <p>
              {t(
                'If the signal went just as you sent it, it may have arrived. Check the list of alerts once the signal is back.',
              )}
            </p>
          )}
        </ConfirmSheet>
      )}
    </div>
  );
}

function mendPathOf({ type, incidentId, entry }: Delivery): string | null {
  if (type === 'cancel') return null;
  return type === 'all-clear'
    ? `/staff/alerts/${incidentId}/all-clear`
    : `/staff/alerts/mend/${entry.action.id}`;
}
