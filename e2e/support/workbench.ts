import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';

/** The app, as a user finds things in it. */
export class Workbench {
  constructor(page) {
    this.page = page;
    this.totals = page.locator('.totals');
    this.narration = page.locator('.narration');
    this.status = page.locator('.status-line');
    this.tree = page.locator('.tree-canvas');
    this.graph = page.locator('.graph-canvas').first();
    this.surface = page.locator('.editing-surface');
    this.documents = page.getByRole('button', { name: /^Documents:/ });
    this.method = page.getByRole('combobox', { name: 'Method' });
    this.extraStates = page.getByRole('spinbutton', { name: 'Extra states' });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(name) {
    return this.page.getByRole('tab', { name, exact: true });
  }

  async choose(menu, item) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async open(name, content) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open').click();
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  /** Opens a good file, and waits until it is the document that settings go to. */
  async load(name, content) {
    await this.open(name, content);
    await expect(this.documents).toContainText(name.replace(/\.\w+$/, ''));
  }

  /** Waits for a model's suite, asks for a far larger one, and cancels that. */
  async openAndCancel(name, content, extra) {
    await this.load(name, content);
    await expect(this.totals).toBeVisible();
    await this.extraStates.fill(String(extra));
    await this.button('Generate it').click();
    await this.button('Cancel').click();
    await expect(this.page.getByText('Cancelled.')).toBeVisible();
  }

  /** The text of the file that a button saves. */
  async save(name) {
    const download = this.page.waitForEvent('download');
    await this.button(name).click();
    return readFileSync(await (await download).path(), 'utf8');
  }

  async download(menu, item) {
    const download = this.page.waitForEvent('download');
    await this.choose(menu, item);
    return readFileSync(await (await download).path(), 'utf8');
  }

  /** The labels of the graph's elements that match a cytoscape selector. */
  labels(selector) {
    return this.graph.evaluate(
      (element, selector) =>
        element._cyreg?.cy
          .$(selector)
          .map((item) => item.data('label'))
          .sort(),
      selector,
    );
  }

  async expectLabels(selector, labels) {
    await expect.poll(() => this.labels(selector)).toEqual(labels);
  }

  /** Where a state's centre, or an edge's middle, is on the page, once the view has come to rest. */
  async pointOf(label) {
    await expect.poll(() => this.labels('[label]')).toContain(label);
    await expect.poll(() => this.graph.evaluate(({ _cyreg }) => _cyreg.cy.animated())).toBe(false);
    return this.graph.evaluate((element, label) => {
      const item = element._cyreg.cy.elements().filter((found) => found.data('label') === label)[0];
      const { x, y } = item.isNode() ? item.renderedPosition() : item.renderedMidpoint();
      const { left, top } = element.getBoundingClientRect();
      return { x: left + x, y: top + y };
    }, label);
  }

  /** A point just inside a state's right-hand rim. */
  async rimOf(label) {
    const { x, y } = await this.pointOf(label);
    const width = await this.graph.evaluate(
      ({ _cyreg }, label) =>
        _cyreg.cy
          .nodes()
          .filter((node) => node.data('label') === label)
          .renderedWidth(),
      label,
    );
    return { x: x + width / 2 - 2, y };
  }

  async drag(from, to) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 5 });
    await this.page.mouse.up();
  }

  /** Types into the field that has opened, and presses Enter. */
  async enter(text) {
    await expect(this.page.locator('.inline-input textarea')).toBeFocused();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  /** The transitions on the graph, as "from -- label -> to". */
  async expectEdges(edges) {
    const describe = ({ _cyreg }) =>
      _cyreg?.cy
        .edges('.transition')
        .map(
          (e) =>
            `${e.source().data('label')} -- ${e.data('plainLabel')} -> ${e.target().data('label')}`,
        )
        .sort();
    await expect.poll(() => this.graph.evaluate(describe)).toEqual(edges.toSorted());
  }

  async startBlank() {
    await this.button('New').click();
    await this.page.getByRole('button', { name: /^Blank/ }).click();
    await expect(this.status).toContainText('0 states');
    await expect(this.page.getByRole('dialog')).toBeHidden();
  }

  async rename(state, name) {
    const { x, y } = await this.pointOf(state);
    await this.page.mouse.dblclick(x, y);
    await this.enter(name);
  }

  async clickOn(label) {
    const { x, y } = await this.pointOf(label);
    await this.page.mouse.click(x, y);
  }
}
