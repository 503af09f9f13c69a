// Drives the playground as a user does.
import type { Page } from 'playwright-core';

export class Playground {
  constructor(readonly page: Page) {}

  /** Waits until the output is that of the code in the editor. */
  settled(): Promise<void> {
    return this.page.locator('#output[aria-busy=false]').waitFor({ timeout: 80_000 });
  }

  async open(url: string): Promise<void> {
    await this.page.goto(url);
    await this.settled();
  }

  async type(code: string): Promise<void> {
    await this.page.getByRole('textbox', { name: 'TypeScript code' }).focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(code);
  }

  async enter(code: string): Promise<void> {
    await this.type(code);
    await this.settled();
  }

  async press(button: string): Promise<void> {
    await this.page.getByRole('button', { name: button, exact: true }).click();
    await this.settled();
  }

  text(selector: string): Promise<string> {
    return this.page.locator(selector).innerText();
  }

  texts(selector: string): Promise<string[]> {
    return this.page.locator(selector).allInnerTexts();
  }

  /** The type and the value in a row of the results. */
  result(name: string): Promise<string[]> {
    return this.texts(`#results [data-name="${name}"] dd`);
  }

  async instantiations(name: string): Promise<number> {
    return Number((await this.text(`#results [data-name="${name}"] .count`)).replace(/\D/g, ''));
  }

  async step(): Promise<{ caption: string; compiler: string[]; runtime: string[] }> {
    return {
      caption: await this.text('#step-caption'),
      compiler: await this.texts('#step-rows .type'),
      runtime: await this.texts('#step-rows .value'),
    };
  }

  async stepTo(position: number) {
    await this.page.getByRole('slider').fill(String(position));
    return this.step();
  }
}
