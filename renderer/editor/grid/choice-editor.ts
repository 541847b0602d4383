import type { ICellEditorComp, ICellEditorParams } from 'ag-grid-community';

interface ChoiceParams extends ICellEditorParams {
  choices: string[];
  current: string;
}

/** A text editor with suggestions. It starts empty, since its text narrows what is suggested. */
export class ChoiceEditor implements ICellEditorComp {
  readonly #root = document.createElement('div');
  readonly #input = document.createElement('input');

  init({ choices, current, eventKey, colDef }: ChoiceParams): void {
    const list = document.createElement('datalist');
    list.id = `choices-${crypto.randomUUID()}`;
    list.append(...choices.map((choice) => new Option(choice)));
    this.#input.setAttribute('list', list.id);
    this.#input.ariaLabel = colDef.headerName ?? null;
    this.#input.placeholder = current;
    this.#input.value = eventKey?.length === 1 ? eventKey : '';
    this.#root.className = 'choice-editor';
    this.#root.append(this.#input, list);
  }

  getGui(): HTMLElement {
    return this.#root;
  }

  afterGuiAttached(): void {
    this.#input.focus();
  }

  getValue(): string {
    return this.#input.value || this.#input.placeholder;
  }
}
