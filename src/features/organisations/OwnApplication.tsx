import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import type { ApplicationView } from '../../domain/organisations/application';
import { Button, ButtonLink } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { ApplicationFacts } from './ApplicationFacts';

export function OwnApplication(props: {
  application: ApplicationView;
  onChanged: () => void;
}): ReactNode {
  const { application, onChanged } = props;
  const { id, name, state, organisationId } = application;
  const { api, accounts } = useDevice();
  const { profile } = useLive(accounts.session);
  const [isWithdrawing, setWithdrawing] = useState(false);

  return (
    <Card title={name}>
      <ApplicationFacts application={application} />
      {state === 'waiting' && (
        <>
          <Hint>
            {t('The town’s admins have been told. You get a notice when one has decided.')}
          </Hint>
          <Button variant="quiet" onClick={() => setWithdrawing(true)}>
            {t('Withdraw the application')}
          </Button>
        </>
      )}
      {organisationId && organisationId === profile?.organisationId && (
        <ButtonLink href="/staff">{t('Open the staff area')}</ButtonLink>
      )}
      {isWithdrawing && (
        <ConfirmSheet
          title={t('Withdraw the application?')}
          confirm={t('Withdraw')}
          onConfirm={() => api.send('DELETE', `/api/applications/${id}`).finally(onChanged)}
          onClose={() => setWithdrawing(false)}
        >
          <p>{t('Its document is deleted. You can apply again at any time.')}</p>
        </ConfirmSheet>
      )}
    </Card>
  );
}
