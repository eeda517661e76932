import { useState } from 'react';
import type { AreaSketch } from '../../domain/geo/area';
import { NO_WORK, type Sketching, type Work } from '../../domain/geo/sketching';

const UNDO_STEPS = 100;

export interface Editor extends Sketching {
  /** A step that can be undone. */
  change(next: Sketching): void;
  setWork(work: Work): void;
  /** Absent where there is nothing to undo. */
  undo?: () => void;
}

export function useSketching(sketch: AreaSketch, onChange: (sketch: AreaSketch) => void): Editor {
  const [work, setWork] = useState(NO_WORK);
  const [earlier, setEarlier] = useState<Sketching[]>([]);
  const last = earlier.at(-1);

  function show(next: Sketching): void {
    setWork(next.work);
    if (next.sketch !== sketch) onChange(next.sketch);
  }

  return {
    sketch,
    work,
    setWork,
    change(next) {
      setEarlier([...earlier, { sketch, work }].slice(-UNDO_STEPS));
      show(next);
    },
    undo:
      last &&
      (() => {
        setEarlier(earlier.slice(0, -1));
        show(last);
      }),
  };
}
