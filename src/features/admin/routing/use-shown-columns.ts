import { useEffect, useState, type RefObject } from 'react';

interface ShownColumns {
  /** How many columns lie out of sight, on each side. */
  before: number;
  after: number;
  turn(way: 'before' | 'after'): void;
}

/** A column that has lost no more than this can still be read. */
const SLACK_PIXELS = 32;

/** For a table that scrolls sideways under its first column, which stays in place. */
export function useShownColumns(
  scroller: RefObject<HTMLElement | null>,
  columnCount: number,
): ShownColumns {
  const [counts, setCounts] = useState({ before: 0, after: 0 });

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const count = (): void => {
      const { before, after } = hiddenColumns(element);
      setCounts({ before: before.length, after: after.length });
    };
    const observer = new ResizeObserver(count);
    for (const each of [element, ...element.children]) observer.observe(each);
    element.addEventListener('scroll', count);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', count);
    };
  }, [scroller, columnCount]);

  return {
    ...counts,
    turn(way) {
      const element = scroller.current;
      if (element) element.scrollBy({ left: hiddenColumns(element)[way][0] ?? 0 });
    },
  };
}

/** For each hidden column, nearest first: the scroll in pixels that brings it and its followers in. */
function hiddenColumns(scroller: HTMLElement): { before: number[]; after: number[] } {
  const sign = getComputedStyle(scroller).direction === 'rtl' ? -1 : 1;
  const [fixed, ...columns] = [...scroller.querySelectorAll('thead th')].map((heading) => {
    const { left, right, width } = heading.getBoundingClientRect();
    const start = sign > 0 ? left : -right;
    return { start, end: start + width };
  });
  if (!fixed) return { before: [], after: [] };

  const [from, to] = [fixed.end, fixed.start + scroller.clientWidth];
  // A column wider than the room counts as shown once it fills it.
  const before = columns.filter(({ start, end }) => start < from - SLACK_PIXELS && end < to);
  const after = columns.filter(({ start, end }) => end > to + SLACK_PIXELS && start > from + 1);
  return {
    before: before.reverse().map(({ end }) => sign * (end - to)),
    after: after.map(({ start }) => sign * (start - from)),
  };
}
