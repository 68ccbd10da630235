import { button, byId, element } from './dom.js';

export interface Step {
  readonly name: string;
  /** Says what the board shows. */
  readonly caption: string;
  enter(): void;
}

/** Offers the ways to look at something above the board, and enters the one at `first`. */
export function showSteps(steps: readonly Step[], first: number, { numbered = false } = {}): void {
  const buttons = steps.map(({ name }, index) => button(name, () => enter(index)));
  // All captions lie in one cell, so that the board stays still from step to step.
  const captions = steps.map(({ caption }) => element('p', {}, [caption]));
  const enter = (chosen: number): void => {
    buttons.forEach((each, index) => (each.ariaCurrent = index === chosen ? 'step' : null));
    captions.forEach((each, index) => each.classList.toggle('current', index === chosen));
    steps[chosen]?.enter();
  };
  byId('steps').hidden = steps.length === 0;
  byId('step-list').classList.toggle('numbered', numbered);
  byId('step-list').replaceChildren(...buttons.map((each) => element('li', {}, [each])));
  byId('captions').replaceChildren(...captions);
  enter(first);
}
