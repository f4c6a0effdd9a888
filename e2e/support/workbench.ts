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

  async clickOn(label) {
    const { x, y } = await this.pointOf(label);
    await this.page.mouse.click(x, y);
  }
}
