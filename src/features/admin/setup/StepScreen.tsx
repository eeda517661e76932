import { useId, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { confirmStep } from '../../../domain/town/identity-actions';
import { SETUP_STEPS, type SetupStep } from '../../../domain/town/setup-steps';
import { Button, ButtonLink, ButtonRow } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Form } from '../../../ui/Fields';
import { Screen } from '../../../ui/Screen';
import { useFormAttempt } from '../../../ui/use-form-attempt';
import { useOnward } from '../../../ui/use-onward';
import type { Setup } from '../use-setup';
import { CHECKLIST_PATH, STEP_WORDING, stepPath } from './step-wording';

export interface StepProps {
  step: SetupStep;
  setup: Setup;
}

interface StepScreenProps extends StepProps {
  purpose: string;
  /** What the step holds. An error goes once this changes. */
  values?: unknown;
  /** Why it cannot be saved as it stands. It shows once saving is tried. */
  problem?: string | false;
  submit?: string;
  layout?: 'column' | 'wide';
  /** Without it, going on only notes that the admin has kept what is there. */
  onSave?: () => Promise<unknown>;
  /** Fields in which Enter goes on. Anything with a form of its own belongs in `children`. */
  fields?: ReactNode;
  children?: ReactNode;
}

/** One step of the guided set-up. It leads on to the next once it has saved. */
export function StepScreen(props: StepScreenProps): ReactNode {
  const { step, setup, purpose, values = null, problem, submit, onSave, fields, children } = props;
  const formId = useId();
  const attempt = useFormAttempt(values);
  const navigate = useOnward();
  const place = SETUP_STEPS.indexOf(step);
  const nextPath = stepPath(SETUP_STEPS[place + 1]);

  async function goOn(): Promise<void> {
    const save = onSave ?? (() => setup.send(confirmStep, { step }));
    if (attempt.isBusy) return;
    if (await attempt.run(problem ? () => Promise.reject(problem) : save)) navigate(nextPath);
  }

  const footer = (
    <>
      <ErrorNote error={attempt.error} />
      <ButtonRow>
        <ButtonLink href={nextPath} variant="secondary">
          {t('Skip')}
        </ButtonLink>
        <Button type="submit" form={formId} isBusy={attempt.isBusy}>
          {submit ?? (onSave ? t('Save and continue') : t('Continue'))}
        </Button>
      </ButtonRow>
    </>
  );

  return (
    <Screen
      title={t(STEP_WORDING[step].title)}
      subtitle={t('Step {number} of {count}', { number: place + 1, count: SETUP_STEPS.length })}
      back={CHECKLIST_PATH}
      footer={footer}
      layout={props.layout}
    >
      <Form id={formId} onSubmit={() => void goOn()}>
        <p>{purpose}</p>
        {fields}
      </Form>
      {children}
    </Screen>
  );
}
