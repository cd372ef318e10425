const HIDDEN = { display: 'none' };
const TRANSPARENT = { position: 'fixed', opacity: 0, pointerEvents: 'none' };

/**
 * Hides an editor with a finished animation. Unlike a style or a class, that changes no markup, so the editor's
 * framework cannot undo it. And what is not displayed cannot take the focus, however hard the editor tries.
 */
export class Concealer {
  #parts: Element[] = [];
  #animations: Animation[] = [];

  conceal(parts: Element[]): void {
    this.#parts = parts;
    this.#apply(HIDDEN);
  }

  /** Lets the parts take the focus during `step`, still unseen. */
  async revealed<Result>(step: () => Promise<Result>): Promise<Result> {
    this.#apply(TRANSPARENT);
    try {
      return await step();
    } finally {
      this.#apply(HIDDEN);
    }
  }

  #apply(style: Keyframe): void {
    for (const animation of this.#animations) animation.cancel();
    this.#animations = this.#parts.map((part) => part.animate([style, style], { fill: 'forwards' }));
  }
}
