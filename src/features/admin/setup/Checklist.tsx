import { checkmarkCircle, ellipseOutline, mailOutline, peopleOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useDevice, useLive } from '../../../device/use-device';
import type { ActionKind } from '../../../domain/actions/action-kind';
import { t } from '../../../domain/language/translate';
import {
  setColour,
  setEmergencyNumber,
  setLanguage,
  setLogo,
} from '../../../domain/town/identity-actions';
import { missingSteps, SETUP_STEPS, type SetupStep } from '../../../domain/town/setup-steps';
import { nameTown, setTimeZone } from '../../../domain/town/town-actions';
import { ButtonLink } from '../../../ui/Button';
import { Card, RowList } from '../../../ui/Card';
import { MenuRow } from '../../../ui/MenuRow';
import { Badge } from '../../../ui/StatusBadge';
import { TermsToDo } from '../../consent/TermsToDo';
import { AdminScreen } from '../AdminScreen';
import { RefusedChanges, WaitingBadge } from '../Changes';
import type { Setup } from '../use-setup';
import styles from './Setup.module.css';
import { describeOutcome, STEP_WORDING, stepPath } from './step-wording';

/** The steps that are one action in the outbox. */
const KINDS: Partial<Record<SetupStep, ActionKind>> = {
  name: nameTown,
  logo: setLogo,
  colour: setColour,
  language: setLanguage,
  'time-zone': setTimeZone,
  'emergency-number': setEmergencyNumber,
};

export function Checklist({ setup }: { setup: Setup }): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  const missing = missingSteps(setup);
  const doneCount = SETUP_STEPS.length - missing.length;
  const progress = t('{done} of {count} steps done', {
    done: doneCount,
    count: SETUP_STEPS.length,
  });

  return (
    <AdminScreen
      title={t('Your town')}
      purpose={t('Any step can be skipped, and changed later.')}
      source={setup}
    >
      <Card title={missing.length > 0 ? progress : t('The town is set up')}>
        <progress
          className={styles.progress}
          aria-label={progress}
          value={doneCount}
          max={SETUP_STEPS.length}
        />
        {missing.length > 0 && (
          <ButtonLink href={stepPath(missing[0])}>
            {doneCount > 0 ? t('Continue the set-up') : t('Start the set-up')}
          </ButtonLink>
        )}
      </Card>
      {SETUP_STEPS.map((step) => (
        <RefusedStep key={step} step={step} setup={setup} />
      ))}
      <RowList label={t('Steps')}>
        {SETUP_STEPS.map((step) => (
          <StepRow key={step} step={step} setup={setup} isMissing={missing.includes(step)} />
        ))}
      </RowList>
      <TermsToDo />
      <RowList label={t('People')}>
        {profile?.email === null && (
          <MenuRow
            icon={mailOutline}
            title={t('Add your email')}
            detail={t('You need it to sign in again')}
            badge={<Badge tone="warning">{t('To do')}</Badge>}
            to="/me?edit=email&then=setup"
          />
        )}
        <MenuRow
          icon={peopleOutline}
          title={t('Add your colleagues')}
          detail={t('Office staff and field workers')}
          to="/staff/people"
        />
      </RowList>
    </AdminScreen>
  );
}

function StepRow(props: { step: SetupStep; setup: Setup; isMissing: boolean }): ReactNode {
  const { step, setup, isMissing } = props;
  const kind = KINDS[step];
  const isWaiting = kind && setup.waiting(kind).length > 0;
  return (
    <MenuRow
      icon={isMissing ? ellipseOutline : checkmarkCircle}
      title={t(STEP_WORDING[step].title)}
      detail={isMissing ? t(STEP_WORDING[step].lack) : describeOutcome(step, setup)}
      badge={isWaiting ? <WaitingBadge /> : isMissing && <Badge>{t('To do')}</Badge>}
      to={stepPath(step)}
    />
  );
}

function RefusedStep({ step, setup }: { step: SetupStep; setup: Setup }): ReactNode {
  const { outbox } = useDevice();
  const [, navigate] = useLocation();
  const kind = KINDS[step];
  if (!kind) return null;

  return (
    <RefusedChanges
      changes={setup.refused(kind)}
      nameOf={() => t(STEP_WORDING[step].title)}
      onMend={({ mends }) => {
        if (mends) void outbox.discard(mends);
        navigate(stepPath(step));
      }}
    />
  );
}
