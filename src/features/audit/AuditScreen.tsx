import type { ReactNode } from 'react';

export function AuditScreen(): ReactNode {
  return null;
}
