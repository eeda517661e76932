import type { ReactNode } from 'react';

export function ApplyEntry(): ReactNode {
  return null;
}
