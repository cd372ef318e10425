import { isElement } from '../../markdown/dom.ts';
import { pathUpFrom } from '../tree.ts';
import { BAR_TAG } from './bar.ts';

const BUTTON =
  'button, [role="button"], input:is([type="submit"], [type="button"], [type="image"]), a:is(:not([href]), [href="#"], [href^="javascript:"])';
const SALESFORCE_POST_BUTTON = '.cxnewcommentaction, .cuf-publisherShareButton, .cuf-commentSubmit';
const POST_LABEL =
  /^(post|send|submit|share|save|publish|reply|answer|comment|ask|update|add (a )?(comment|answer|reply))\b/i;
const DISMISS_LABEL = /^(cancel|close|discard|delete|back|reset|clear|preview)\b/i;
const EDITOR_CHROME = `${BAR_TAG}, [role="toolbar"], .ql-toolbar, .cke, .cke_dialog`;

/** The outermost element of each editor in this document. */
export const editorContainers = new Set<HTMLElement>();

const labelOf = (button: HTMLElement) =>
  (
    button.textContent?.trim() ||
    button.getAttribute('value') ||
    button.ariaLabel ||
    button.title ||
    ''
  ).trim();

/** A link or a `div` that is used as a post button. */
function isMakeshiftButton(element: HTMLElement): boolean {
  const words = labelOf(element).split(/\s+/);
  return (
    words.length <= 2 && POST_LABEL.test(words.join(' ')) && getComputedStyle(element).cursor === 'pointer'
  );
}

/** The button that a click is for, unless it is the editor's own or plainly does not post. */
export function pressedButton(event: Event): HTMLElement | undefined {
  const path = event.composedPath().filter((node) => isElement(node as Node)) as HTMLElement[];
  const button = path.find((element) => element.matches(BUTTON)) ?? path.slice(0, 2).find(isMakeshiftButton);
  if (!button || DISMISS_LABEL.test(labelOf(button))) return undefined;
  if (path.some((element) => element.localName === BAR_TAG)) return undefined;
  return looksLikePost(button) || !path.some((element) => element.matches(EDITOR_CHROME))
    ? button
    : undefined;
}

/** Labels come in many languages, so a button that fails this may still post. */
export function looksLikePost(button: HTMLElement): boolean {
  const { form, type } = button as HTMLButtonElement;
  return (
    button.matches(`${SALESFORCE_POST_BUTTON}, .slds-button_brand`) ||
    Boolean(form && type === 'submit') ||
    POST_LABEL.test(labelOf(button))
  );
}

/** A button or a form serves the editors in its form, or else those that are nearest to it. */
export function serves(control: HTMLElement, container: HTMLElement): boolean {
  const around = pathUpFrom(container);
  const form = control.localName === 'form' ? control : (control as HTMLButtonElement).form;
  if (form && around.includes(form)) return true;
  if (form?.querySelector('input[type="text"], input[type="search"], input:not([type])')) return false;
  const aroundAny = new Set([...editorContainers].flatMap(pathUpFrom));
  const nearest = pathUpFrom(control).find((node) => aroundAny.has(node));
  return nearest !== undefined && around.includes(nearest);
}

/** The post button that is nearest to an editor, if there is no doubt which it is. */
export function postButtonOf(container: HTMLElement): HTMLElement | undefined {
  for (const scope of pathUpFrom(container)) {
    const buttons = [...(scope as ParentNode).querySelectorAll<HTMLElement>(BUTTON)].filter(
      (button) => looksLikePost(button) && !DISMISS_LABEL.test(labelOf(button)) && button.checkVisibility(),
    );
    const [only, another] = buttons;
    if (only) return !another && serves(only, container) ? only : undefined;
  }
  return undefined;
}
