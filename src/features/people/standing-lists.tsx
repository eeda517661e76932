import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { ROLE_LABELS } from '../../domain/accounts/roles';
import type { ActionKind, PayloadOf } from '../../domain/actions/action-kind';
import { t } from '../../domain/language/translate';
import { liftBan } from '../../domain/people/ban-actions';
import { decideNomination, setActive, setRole } from '../../domain/people/role-actions';
import type { Standings } from '../../domain/people/standing';
import { Button, ButtonRow } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';
import { formatAgo } from '../../ui/wording';
import { useLimits } from '../staff/workplace/use-limits';
import { BanSheet } from './BanSheet';

interface ListProps {
  standings: Standings;
  onChanged: () => void;
}

export function Nominations({ standings: { nominations }, onChanged }: ListProps): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  const { button, error } = useActionButtons(onChanged);
  if (nominations.length === 0) return null;

  return (
    <Card title={t('Waiting to become an admin')}>
      {nominations.map(({ id: accountId, byId, byName, at, ...person }) => (
        <Entry
          key={accountId}
          person={person}
          detail={
            byId === profile?.id
              ? t('Another admin must approve this.')
              : t('{name} asked for this: {ago}.', {
                  name: byName || t('Another admin'),
                  ago: formatAgo(at),
                })
          }
        >
          {byId !== profile?.id &&
            button(t('Approve'), decideNomination, { accountId, isApproved: true })}
          {button(byId === profile?.id ? t('Withdraw') : t('Turn down'), decideNomination, {
            accountId,
            isApproved: false,
          })}
        </Entry>
      ))}
      <ErrorNote error={error} />
    </Card>
  );
}

export function Deactivations({ standings: { deactivations }, onChanged }: ListProps): ReactNode {
  const { button, error } = useActionButtons(onChanged);
  const { word } = useLimits();
  if (deactivations.length === 0) return null;

  return (
    <Card title={t('Deactivated')}>
      {deactivations.map(({ id: accountId, role, limits, at, ...person }) => (
        <Entry
          key={accountId}
          person={person}
          detail={[t(ROLE_LABELS[role]), word(limits), formatAgo(at)].filter(Boolean).join(' · ')}
        >
          {button(t('Reactivate'), setActive, { accountId, isActive: true })}
          {button(t('Remove from staff'), setRole, { accountId, role: 'citizen' })}
        </Entry>
      ))}
      <ErrorNote error={error} />
    </Card>
  );
}

export function Bans({ standings: { bans }, onChanged }: ListProps): ReactNode {
  const { button, error } = useActionButtons(onChanged);
  const [isBanning, setBanning] = useState(false);

  return (
    <Card title={t('Banned')}>
      {bans.length === 0 && (
        <Hint>{t('Nobody is. You can also ban a report’s author, on its case’s page.')}</Hint>
      )}
      {bans.map(({ id: accountId, reason, at, isNameless, ...person }) => (
        <Entry
          key={accountId}
          person={isNameless ? { name: t('The author of a report'), email: null } : person}
          detail={`${reason} · ${formatAgo(at)}`}
        >
          {button(t('Lift the ban'), liftBan, { accountId })}
        </Entry>
      ))}
      <ErrorNote error={error} />
      <Button variant="secondary" onClick={() => setBanning(true)}>
        {t('Ban someone')}
      </Button>
      {isBanning && <BanSheet onBanned={onChanged} onClose={() => setBanning(false)} />}
    </Card>
  );
}

function Entry(props: {
  person: { name: string; email: string | null };
  detail: string;
  children: ReactNode;
}): ReactNode {
  const title =
    [props.person.name, props.person.email].filter(Boolean).join(' · ') || t('No name yet');
  return (
    <>
      <div>
        <strong>{title}</strong>
        <Hint>{props.detail}</Hint>
      </div>
      <div role="group" aria-label={title}>
        <ButtonRow>{props.children}</ButtonRow>
      </div>
    </>
  );
}

/** Who may do what is never left waiting in an outbox: these need a connection. */
function useActionButtons(onChanged: () => void): {
  button<Kind extends ActionKind>(label: string, kind: Kind, payload: PayloadOf<Kind>): ReactNode;
  error: unknown;
} {
  const { api } = useDevice();
  const { run, isBusy, error } = useAttempt();
  return {
    error,
    button: (label, { name: kind }, payload) => (
      <Button
        variant="secondary"
        isBusy={isBusy}
        onClick={() =>
          void run(() => api.send('POST', '/api/actions', { kind, payload }).finally(onChanged))
        }
      >
        {label}
      </Button>
    ),
  };
}
