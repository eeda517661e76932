import type { ReactNode } from 'react';

export function TermsArea(): ReactNode {
  return null;
}
