/** Finds elements by their local name, whatever their prefix, namespace, case or order. */
import type { Element } from '@xmldom/xmldom';
import { decodeHTMLStrict, encodeXML } from 'entities';
import { Refused } from '../../../src/domain/refusals/refusal';
import { parseXml } from '../xml';
import { CAP_LIMITS } from './cap-message';

const QUOTE_OR_ENTITY = /<!\[CDATA\[.*?(?:]]>|$)|<!--.*?(?:-->|$)|&[A-Za-z_][\w.-]{0,40};/gs;

export function parseRoot(text: string): Element {
  if (/<!DOCTYPE\s+html\s*(?:PUBLIC[^>[]*)?>/i.test(text.slice(0, 500))) {
    throw new Refused('cap_format');
  }
  // One that is quoted in a description is only text.
  if (/<!DOCTYPE/i.test(prologOf(text))) throw new Refused('cap_doctype');
  checkElementCount(text);

  const { doctype, documentElement } = parseXml(withoutEntities(text), 'XML', 'cap_damaged');
  if (doctype) throw new Refused('cap_doctype');
  if (!documentElement) throw new Refused('cap_format');
  checkNesting(documentElement, 1);
  return documentElement;
}

export function nameOf(element: Element): string {
  return (element.localName ?? '').toLowerCase();
}

export function childrenOf(parent: Element, name?: string): Element[] {
  const children: Element[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE) children.push(node as Element);
  }
  return name ? children.filter((child) => nameOf(child) === name.toLowerCase()) : children;
}

/** The outermost ones of that name, the element itself included. */
export function findAll(element: Element, name: string): Element[] {
  if (nameOf(element) === name) return [element];
  return childrenOf(element).flatMap((child) => findAll(child, name));
}

export function contentOf(element: Element): string {
  return (element.textContent ?? '')
    .replace(/\p{Surrogate}|\0/gu, '\uFFFD')
    .normalize('NFC')
    .trim();
}

/** Empty ones are left out. */
export function textsOf(parent: Element, name: string): string[] {
  return childrenOf(parent, name).map(contentOf).filter(Boolean);
}

export function textOf(parent: Element, name: string): string | null {
  return textsOf(parent, name)[0] ?? null;
}

function prologOf(text: string): string {
  return text.slice(0, Math.max(0, text.search(/<[A-Za-z]/)));
}

/** HTML's entities are understood, since authorities paste them in. Any other would need a DTD. */
function withoutEntities(text: string): string {
  return text.replace(QUOTE_OR_ENTITY, (found) => {
    if (!found.startsWith('&')) return found;
    const characters = decodeHTMLStrict(found);
    if (characters === found) throw new Refused('cap_entity', { entity: found });
    return encodeXML(characters);
  });
}

function checkElementCount(text: string): void {
  if ((text.match(/<[A-Za-z_]/g)?.length ?? 0) > CAP_LIMITS.elements) {
    throw new Refused('cap_too_many', { limit: CAP_LIMITS.elements, things: 'elements' });
  }
}

function checkNesting(element: Element, depth: number): void {
  if (depth > CAP_LIMITS.nesting) throw new Refused('too_deep', { limit: CAP_LIMITS.nesting });
  for (const child of childrenOf(element)) checkNesting(child, depth + 1);
}
