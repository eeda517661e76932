import type { ReactNode } from 'react';

export function TermsEntry(): ReactNode {
  return null;
}
