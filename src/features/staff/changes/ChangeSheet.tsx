import { useId, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Button } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Form } from '../../../ui/Fields';
import { Sheet } from '../../../ui/Sheet';
import { useFormAttempt } from '../../../ui/use-form-attempt';
import { useOnward } from '../../../ui/use-onward';
import { useOpenForm } from './open-form';

interface ChangeSheetProps {
  title: string;
  submitLabel: string;
  submitIcon?: string;
  /** What the form holds. An error goes once this changes. */
  values: unknown;
  /** What it throws is shown above the button. `null` while there is nothing to send. */
  onSubmit: (() => Promise<void>) | null;
  /** Where to go afterwards, if not back to the case. */
  nextPath?: string;
  children: ReactNode;
}

export function ChangeSheet(props: ChangeSheetProps): ReactNode {
  const { title, submitLabel, submitIcon, values, onSubmit, nextPath, children } = props;
  const { close } = useOpenForm();
  const [path] = useLocation();
  const navigate = useOnward();
  const { run, isBusy, error } = useFormAttempt(values);
  const formId = useId();

  async function submit(): Promise<void> {
    if (!onSubmit || isBusy) return;
    if (await run(onSubmit)) navigate(nextPath ?? path, { replace: true });
  }

  const footer = (
    <>
      <ErrorNote error={error} />
      <Button type="submit" form={formId} icon={submitIcon} isBusy={isBusy} disabled={!onSubmit}>
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Sheet title={title} onClose={close} footer={footer}>
      <Form id={formId} onSubmit={() => void submit()}>
        {children}
      </Form>
    </Sheet>
  );
}
