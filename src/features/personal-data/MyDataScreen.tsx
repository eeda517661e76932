import type { ReactNode } from 'react';

export function MyDataScreen(): ReactNode {
  return null;
}
