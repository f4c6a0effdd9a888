import { optionsInForce } from '../../core/generate/options';
import { declarationOf } from '../../core/generate/plan';
import type { Settings } from '../../formats/document/document';
import { openPage, type Page } from '../identify/identify-store';
import { changeSettings, useDocument } from '../stores/document';
import { useView } from '../stores/view';

/** A method or mode that cannot serve extra states starts without them. */
export function changeMethod(change: Partial<Pick<Settings, 'method' | 'options'>>): void {
  const { method, options } = { ...useDocument.getState().settings, ...change };
  const declared = declarationOf(method);
  const refuses = declared.refusesExtraStates?.(optionsInForce(declared.options, options));
  changeSettings(refuses ? { ...change, extra: 0 } : change);
}

export function changeOption(id: string, value: string): void {
  changeMethod({ options: { ...useDocument.getState().settings.options, [id]: value } });
}

export function goToIdentifying(page: Page, state?: string): void {
  openPage(page, state);
  useView.setState({ workTab: 'analyse', analyseTab: 'identify' });
}
