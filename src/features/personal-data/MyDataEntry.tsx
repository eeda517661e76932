import type { ReactNode } from 'react';

export function MyDataEntry(): ReactNode {
  return null;
}
