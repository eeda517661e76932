import { createContext, useContext, type ReactNode } from 'react';
import { findBlank, type Problem } from '../../../../domain/alerts/draft-problems';
import styles from './form.module.css';

export const Problems = createContext<readonly Problem[]>([]);

type Place = Omit<Problem, 'message'>;

interface Validity {
  'aria-invalid'?: true;
  'aria-errormessage'?: string;
}

interface SlotProps extends Place {
  children: ReactNode | ((validity: Validity) => ReactNode);
}

/** A place in the form, with whatever is wrong there. */
export function Slot({ children, ...place }: SlotProps): ReactNode {
  const id = idOf(place);
  const messages = useContext(Problems)
    .filter((problem) => idOf(problem) === id)
    .map(({ message }) => message);
  const validity: Validity =
    messages.length > 0 ? { 'aria-invalid': true, 'aria-errormessage': `${id}-problem` } : {};

  return (
    <div id={id} className={styles.slot} tabIndex={-1}>
      {typeof children === 'function' ? children(validity) : children}
      {messages.length > 0 && (
        <p id={`${id}-problem`} className={styles.problem}>
          {messages.join(' ')}
        </p>
      )}
    </div>
  );
}

/** A blank such as "[gate]" is selected, so that typing fills it in. */
export function focusSlot(place: Place): void {
  const slot = document.getElementById(idOf(place));
  slot?.closest('details')?.setAttribute('open', '');
  const control =
    slot?.querySelector<HTMLElement>(':is(input, textarea)[aria-invalid]') ??
    slot?.querySelector<HTMLElement>('textarea, input, select, button');
  (control ?? slot)?.focus({ preventScroll: true });
  // The area's editor is taller than the screen, and its tools are at its top.
  slot?.scrollIntoView({ block: place.field === 'area' ? 'start' : 'center' });

  if (!(control instanceof HTMLTextAreaElement)) return;
  const blank = findBlank(control.value);
  if (blank) control.setSelectionRange(blank.start, blank.end);
}

function idOf({ field, partId = '', language = '' }: Place): string {
  return `alert-${field}-${partId}-${language}`;
}
