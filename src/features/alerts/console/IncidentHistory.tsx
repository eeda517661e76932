import { useEffect, type ReactNode } from 'react';
import type { AlertMessage } from '../../../domain/alerts/incident';
import { t } from '../../../domain/language/translate';
import { Card } from '../../../ui/Card';
import { Timeline } from '../../../ui/Timeline';
import { staffName } from '../../staff/workplace/names';
import { useWorkplace, type Workplace } from '../../staff/workplace/workplace';
import styles from './console.module.css';
import { ContentView } from './ContentView';
import { leadingPart, type History } from './incidents';
import { ExerciseBadge } from './Marks';
import { MESSAGE_LABELS } from './wording';

/** Who sent what, and when. */
export function IncidentHistory({ history: { messages } }: { history: History }): ReactNode {
  const workplace = useWorkplace();
  const { profile, colleagues, refreshColleagues } = workplace;
  const hasStranger = messages.some(
    ({ senderId }) => senderId && ![profile, ...colleagues].some(({ id }) => id === senderId),
  );
  useEffect(() => {
    if (hasStranger) refreshColleagues();
  }, [hasStranger, refreshColleagues]);

  const steps = messages.map((message) => ({
    id: message.id,
    title: t(MESSAGE_LABELS[message.type]),
    at: message.alert.sentAt,
    byline: senderName(workplace, message),
    note: leadingPart(message.alert)?.texts[0]?.instruction,
    extra: <Version message={message} />,
  }));

  return (
    <Card title={t('History')}>
      <Timeline steps={steps} />
    </Card>
  );
}

export function senderName(workplace: Workplace, { senderId, alert }: AlertMessage): string {
  return senderId ? staffName(workplace, senderId) : (alert.issuer ?? t('Another authority'));
}

function Version({ message: { alert } }: { message: AlertMessage }): ReactNode {
  return (
    <>
      {alert.isExercise && <ExerciseBadge />}
      {!alert.isCancelled && (
        <details className={styles.version}>
          <summary>{t('Read version {version, number}', { version: alert.version })}</summary>
          <ContentView content={alert} now={alert.sentAt} />
        </details>
      )}
    </>
  );
}
