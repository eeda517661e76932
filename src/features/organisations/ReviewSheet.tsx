import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import type { ApplicationForAdmin } from '../../domain/organisations/application';
import { Button, ButtonRow } from '../../ui/Button';
import { Sheet } from '../../ui/Sheet';
import { ApplicationFacts } from './ApplicationFacts';
import { DeclineSheet, VerifySheet } from './decision-sheets';
import styles from './organisations.module.css';

export function ReviewSheet(props: {
  application: ApplicationForAdmin;
  onClose: () => void;
}): ReactNode {
  const { application, onClose } = props;
  const { name, email } = application.applicant;
  const [Decision, setDecision] = useState<typeof VerifySheet | null>(null);
  if (Decision) return <Decision {...props} />;

  const footer = application.state === 'waiting' && (
    <ButtonRow>
      <Button variant="secondary" onClick={() => setDecision(() => DeclineSheet)}>
        {t('Decline')}
      </Button>
      <Button onClick={() => setDecision(() => VerifySheet)}>{t('Verify')}</Button>
    </ButtonRow>
  );
  return (
    <Sheet title={application.name} footer={footer} onClose={onClose}>
      <p className={styles.written}>
        {t('From {person}', { person: [name, email].filter(Boolean).join(' · ') })}
      </p>
      <ApplicationFacts application={application} />
    </Sheet>
  );
}
