import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useDevice } from '../../../device/use-device';
import { entryId } from '../../../domain/actions/derived-id';
import type { AlertContent } from '../../../domain/alerts/alert';
import { sendAlert, updateAlert } from '../../../domain/alerts/alert-actions';
import type { Draft } from '../../../domain/alerts/draft';
import { t } from '../../../domain/language/translate';
import { ErrorNote } from '../../../ui/ErrorNote';
import { useWorkplace } from '../../staff/workplace/workplace';
import { Composer, type ComposerProps } from './Composer';
import type { History } from './incidents';
import { NoIncident } from './NoIncident';
import { useDeliveries, useIncidents } from './use-incidents';

export function NewAlertScreen(): ReactNode {
  return <Sender draftName="alert-draft" />;
}

export function TemplateScreen({ id }: { id: string }): ReactNode {
  const { items, status } = useIncidents();
  const first = items.find((each) => each.id === id)?.messages[0]?.alert;
  if (!first) return <NoIncident status={status} />;
  return (
    <Sender
      draftName={`alert-from-${id}`}
      back={`/staff/alerts/${id}`}
      initial={first}
      isTemplate
    />
  );
}

export function UpdateScreen({ id }: { id: string }): ReactNode {
  const { items, status } = useIncidents();
  const history = items.find((each) => each.id === id);
  if (!history) return <NoIncident status={status} />;
  return (
    <Sender
      draftName={`alert-update-${id}`}
      history={history}
      initial={history.shown}
      seenVersion={history.shown.version}
    />
  );
}

/** A refused alert or update stays in the outbox until its mended copy is there too. */
export function MendScreen({ actionId }: { actionId: string }): ReactNode {
  const { items, status } = useIncidents();
  const refused = useDeliveries().find(
    ({ entry }) => entry.action.id === actionId && entry.state === 'refused',
  );
  const history = items.find(({ id }) => id === refused?.incidentId);
  if (!refused?.content || (refused.type === 'update' && status === 'loading')) {
    return <NoIncident status={status} />;
  }

  return (
    <Sender
      draftName={`alert-mend-${actionId}`}
      history={history}
      initial={refused.content}
      seenVersion={refused.seenVersion}
      mends={actionId}
    />
  );
}

interface SenderProps extends Omit<ComposerProps, 'onSend' | 'onSent' | 'current'> {
  /** The incident to update. */
  history?: History;
  mends?: string;
}

function Sender({ history, mends, ...composer }: SenderProps): ReactNode {
  const { outbox } = useDevice();
  const { profile } = useWorkplace();
  const [, navigate] = useLocation();
  const isCancelled = history?.latest.alert.isCancelled;
  const current = isCancelled ? undefined : history?.latest.alert;

  function send(content: AlertContent, { actionId, seenVersion = 1 }: Draft): Promise<string> {
    return current
      ? outbox.send(updateAlert, { id: current.id, seenVersion, content }, { id: actionId })
      : outbox.send(sendAlert, content, { id: actionId });
  }

  function showOutcome(actionId: string): void {
    navigate(`/staff/alerts/${current?.id ?? entryId(profile.id, actionId)}`, { replace: true });
    // If this fails, the refused one stays in the list, where it can be discarded.
    if (mends) outbox.discard(mends).catch(() => undefined);
  }

  return (
    <Composer
      title={current && t('Update the alert')}
      back={history && `/staff/alerts/${history.id}`}
      {...composer}
      current={current}
      onSend={send}
      onSent={showOutcome}
    >
      {isCancelled && (
        <ErrorNote
          error={t('This alert has been cancelled. What you send from here is a new alert.')}
        />
      )}
    </Composer>
  );
}
