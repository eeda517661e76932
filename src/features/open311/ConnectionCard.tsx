import { addOutline, arrowRedoOutline, refreshOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import type { ConnectionsReply, ForwardRule } from '../../domain/open311/forwarding';
import type { Category } from '../../domain/town/category';
import { Button, ButtonRow } from '../../ui/Button';
import { Card, Hint, RowList } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { MenuRow } from '../../ui/MenuRow';
import { useAttempt } from '../../ui/use-attempt';
import { ConnectionSheet } from './ConnectionSheet';
import styles from './Open311.module.css';
import { RuleSheet } from './RuleSheet';

interface ConnectionCardProps {
  connection: ConnectionsReply['connections'][number];
  overview: ConnectionsReply;
  categories: readonly Category[];
  onChange: () => void;
}

export function ConnectionCard({
  connection,
  overview,
  categories,
  onChange,
}: ConnectionCardProps): ReactNode {
  const { api } = useDevice();
  const { id, name, address, sentCount, waitingCount, stuckCount } = connection;
  const attempt = useAttempt();
  const [checkedCount, setCheckedCount] = useState<number | null>(null);
  const [open, setOpen] = useState<'connection' | { rule?: ForwardRule } | null>(null);
  const rules = overview.rules.filter(({ connectionId }) => connectionId === id);
  const sheet = { onChange, onClose: () => setOpen(null) };

  async function check(): Promise<void> {
    const { count } = await api.send<{ count: number }>(
      'POST',
      `/api/open311/connections/${id}/check`,
    );
    setCheckedCount(count);
  }

  return (
    <Card title={name}>
      <div className={styles.facts}>
        <Hint>{address}</Hint>
        <p>
          {t(
            '{sentCount, number} forwarded, {waitingCount, number} on the way, {stuckCount, number} failed or in doubt',
            {
              sentCount,
              waitingCount,
              stuckCount,
            },
          )}
        </p>
      </div>
      {rules.length === 0 ? (
        <Hint>{t('No category goes here yet.')}</Hint>
      ) : (
        <RowList label={t('Categories that go to {name}', { name })}>
          {rules.map((rule) => (
            <MenuRow
              key={rule.categoryId}
              icon={arrowRedoOutline}
              title={
                categories.find((each) => each.id === rule.categoryId)?.name ?? t('A category')
              }
              detail={rule.serviceName && t('As “{service}”', { service: rule.serviceName })}
              to={() => setOpen({ rule })}
            />
          ))}
        </RowList>
      )}
      <ButtonRow>
        <Button variant="secondary" icon={addOutline} onClick={() => setOpen({})}>
          {t('Forward a category')}
        </Button>
        <Button
          variant="quiet"
          icon={refreshOutline}
          isBusy={attempt.isBusy}
          onClick={() => void attempt.run(check)}
        >
          {t('Check now')}
        </Button>
        <Button variant="quiet" onClick={() => setOpen('connection')}>
          {t('Edit')}
        </Button>
      </ButtonRow>
      <ErrorNote error={attempt.error} />
      {checkedCount !== null && (
        <p role="status">
          {t(
            '{count, plural, =0 {There is nothing to check.} one {Checking # case.} other {Checking # cases.}}',
            { count: checkedCount },
          )}
        </p>
      )}
      {open === 'connection' && (
        <ConnectionSheet
          saved={connection}
          others={overview.connections.filter((each) => each.id !== id)}
          {...sheet}
        />
      )}
      {open && open !== 'connection' && (
        <RuleSheet
          connection={connection}
          saved={open.rule}
          categories={categories.filter(
            (each) =>
              each.id === open.rule?.categoryId ||
              !overview.rules.some(({ categoryId }) => categoryId === each.id),
          )}
          {...sheet}
        />
      )}
    </Card>
  );
}
