import { keyOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import type { ConnectionsReply, KeyView } from '../../domain/open311/forwarding';
import { Button } from '../../ui/Button';
import { Card, Hint, RowList } from '../../ui/Card';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { CopyField } from '../../ui/CopyField';
import { Sheet } from '../../ui/Sheet';
import { formatDateTime } from '../../ui/wording';
import { NameSheet } from '../admin/NameSheet';
import styles from './Open311.module.css';

export function Keys({
  overview,
  onChange,
}: {
  overview: ConnectionsReply;
  onChange: () => void;
}): ReactNode {
  const { api } = useDevice();
  const { endpoint, keys } = overview;
  const [isNaming, setIsNaming] = useState(false);
  const [made, setMade] = useState<(KeyView & { key: string }) | null>(null);
  const [revoking, setRevoking] = useState<KeyView | null>(null);

  async function make(name: string): Promise<void> {
    setMade(await api.send('POST', '/api/open311/keys', { name }));
    onChange();
  }

  return (
    <Card title={t('Apps that report to the town')}>
      <Hint>
        {t('Anyone can read the public cases through Open311. To report, an app needs a key.')}
      </Hint>
      <CopyField label={t('The town’s Open311 address')} value={endpoint} />
      {keys.length > 0 && (
        <RowList label={t('Keys')}>
          {keys.map((key) => (
            <li key={key.id} className={styles.key}>
              <div className={styles.facts}>
                <strong>{key.name}</strong>
                <Hint>{t('Made {time}', { time: formatDateTime(key.createdAt) })}</Hint>
              </div>
              <Button
                variant="quiet"
                aria-label={t('Revoke {name}', { name: key.name })}
                onClick={() => setRevoking(key)}
              >
                {t('Revoke')}
              </Button>
            </li>
          ))}
        </RowList>
      )}
      <div>
        <Button variant="secondary" icon={keyOutline} onClick={() => setIsNaming(true)}>
          {t('Make a key')}
        </Button>
      </div>

      {isNaming && (
        <NameSheet
          title={t('Which app is the key for?')}
          name=""
          others={keys}
          onSave={make}
          onClose={() => setIsNaming(false)}
        />
      )}
      {made && !isNaming && (
        <Sheet
          title={t('The key for {name}', { name: made.name })}
          onClose={() => setMade(null)}
          footer={<Button onClick={() => setMade(null)}>{t('Done')}</Button>}
        >
          <CopyField
            label={t('API key')}
            hint={t('Copy it now. It is never shown again.')}
            value={made.key}
          />
        </Sheet>
      )}
      {revoking && (
        <ConfirmSheet
          title={t('Revoke the key for {name}?', { name: revoking.name })}
          confirm={t('Revoke')}
          onConfirm={() => api.send('DELETE', `/api/open311/keys/${revoking.id}`).then(onChange)}
          onClose={() => setRevoking(null)}
        >
          <p>{t('The app can no longer report. What it has reported stays.')}</p>
        </ConfirmSheet>
      )}
    </Card>
  );
}
