import type { ReactNode } from 'react';

export function ApplyArea(): ReactNode {
  return null;
}
