import type { MouseEvent, ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { Button, ButtonRow } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Sheet } from '../../../ui/Sheet';
import { useAttempt } from '../../../ui/use-attempt';
import { ExerciseBanner } from './Marks';

interface DecisionSheetProps {
  title: string;
  /** The labels of the buttons. Neither is a bare "Cancel", which here is something one sends. */
  confirm: string;
  dismiss: string;
  isExercise: boolean;
  isLarge?: boolean;
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** The last step before something reaches people's phones. */
export function DecisionSheet(props: DecisionSheetProps): ReactNode {
  const { title, confirm, dismiss, isExercise, isLarge, onConfirm, onClose, children } = props;
  const { isOnline } = useLive(useDevice().status);
  const { run, isBusy, error } = useAttempt();

  const footer = (
    <>
      {!isOnline && (
        <ErrorNote error={t('There is no signal. This will reach nobody until it returns.')} />
      )}
      <ErrorNote error={error} />
      <ButtonRow>
        <Button isBusy={isBusy} onClick={onSinglePress(() => void run(onConfirm))}>
          {confirm}
        </Button>
        <Button variant="quiet" onClick={onSinglePress(onClose)}>
          {dismiss}
        </Button>
      </ButtonRow>
    </>
  );

  return (
    <Sheet {...{ title, isLarge, onClose, footer }}>
      {isExercise && <ExerciseBanner />}
      {children}
    </Sheet>
  );
}

/** The second half of a double tap on whatever opened the sheet lands on its buttons. */
function onSinglePress(act: () => void): (event: MouseEvent) => void {
  return ({ detail }) => {
    if (detail <= 1) act();
  };
}
