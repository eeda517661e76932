import type { ReactNode } from 'react';
import type { Case } from '../../../domain/cases/case';
import { useWorkplace } from '../workplace/workplace';
import { AssignSheet } from './AssignSheet';
import { CommentSheet } from './CommentSheet';
import { MergeSheet } from './MergeSheet';
import { useOpenForm } from './open-form';
import { StatusSheet } from './StatusSheet';
import { TransferSheet } from './TransferSheet';

/** The form that the address names, if any. */
export function ChangeSheets({ kase, base }: { kase: Case; base: string }): ReactNode {
  const { form } = useOpenForm();
  const isOffice = useWorkplace().profile.role !== 'field_worker';

  if (form === 'note' || form === 'update') {
    return <CommentSheet key={form} kase={kase} form={form} />;
  }
  if (form === 'resolve' || (isOffice && (form === 'status' || form === 'reopen'))) {
    return <StatusSheet key={form} kase={kase} form={form} />;
  }
  if (!isOffice) return null;
  if (form === 'assign') return <AssignSheet kase={kase} />;
  if (form === 'merge') return <MergeSheet kase={kase} base={base} />;
  return form === 'transfer' && <TransferSheet kase={kase} base={base} />;
}
