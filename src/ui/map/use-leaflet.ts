import { control, map as createMap, type Map } from 'leaflet';
import { useEffect, useState, type RefObject } from 'react';
import { ZOOM } from './map-props';

/** The map is made once its element has a size, since a view cannot be fitted to none. */
export function useLeaflet(elementRef: RefObject<HTMLElement | null>): Map | null {
  const [map, setMap] = useState<Map | null>(null);

  useEffect(() => {
    const element = elementRef.current;
    if (!element) return;

    let made: Map | undefined;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth === 0 || element.clientHeight === 0) return;
      made ??= mapIn(element);
      made.invalidateSize();
      setMap(made);
    });
    observer.observe(element);
    element.addEventListener('wheel', leaveWheelToPage, true);
    element.addEventListener('mousedown', focusInPlace, true);

    return () => {
      observer.disconnect();
      element.removeEventListener('wheel', leaveWheelToPage, true);
      element.removeEventListener('mousedown', focusInPlace, true);
      setMap(null);
      if (made) removeWhenStill(made);
    };
  }, [elementRef]);

  return map;
}

function mapIn(element: HTMLElement): Map {
  const isAnimated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const map = createMap(element, {
    center: [20, 0],
    zoom: 2,
    minZoom: 2,
    maxZoom: ZOOM.closest,
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
    fadeAnimation: false,
    zoomAnimation: isAnimated,
    inertia: isAnimated,
  });
  control.scale({ imperial: false }).addTo(map);
  return map;
}

/** Leaflet's own focusing scrolls a half-hidden map into view, away from under the pointer. */
function focusInPlace(this: HTMLElement): void {
  this.focus({ preventScroll: true });
}

/** On a page that scrolls, the wheel zooms only a map that has been clicked. */
function leaveWheelToPage(this: HTMLElement, event: WheelEvent): void {
  if (!this.contains(document.activeElement) && scrolls(this.parentElement)) {
    event.stopPropagation();
  }
}

function scrolls(element: HTMLElement | null): boolean {
  if (!element) return false;
  const overflows = element.scrollHeight > element.clientHeight;
  return (
    (overflows && getComputedStyle(element).overflowY === 'auto') || scrolls(element.parentElement)
  );
}

/** Leaflet ends a zoom from a timer, which throws on a map that has been removed meanwhile. */
const ZOOM_ANIMATION_MS = 250;

function removeWhenStill(map: Map): void {
  setTimeout(() => map.remove(), ZOOM_ANIMATION_MS + 50);
}
