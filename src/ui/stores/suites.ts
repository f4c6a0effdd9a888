import type { SuiteSource } from '../../workers/jobs/suite-source';
import { boundOf, requestOf } from './bound';
import { compiled, useDocument } from './document';
import { currentTested } from './tested';

/** The suite that takes the tests which the user keeps or types. */
export const OWN_SUITE = 'My tests';

/** Stands for the suite of the Generate tab. No suite of a document has an empty name. */
export const GENERATED = '';

/** A test that is switched off stays in the text, as a comment that begins like this. */
export const SWITCHED_OFF = '#off ';

export function sourceOfSuite(name: string): SuiteSource {
  const { suites, settings } = useDocument.getState();
  const machine = compiled(currentTested());
  if (name === GENERATED) return requestOf(machine, settings);
  return {
    text: suites.find((suite) => suite.name === name)?.text ?? '',
    ...boundOf(machine, settings),
  };
}

/** A name that was chosen, or else the fallback if that suite has been deleted since. */
export function useKnownSuite(name: string, fallback: string): string {
  const isKnown = useDocument(({ suites }) => suites.some((suite) => suite.name === name));
  return isKnown || name === GENERATED ? name : fallback;
}

export function useSuiteText(name: string): string {
  return useDocument(({ suites }) => suites.find((suite) => suite.name === name)?.text ?? '');
}

/** Makes the suite if the document has none of that name. */
export function changeSuite(name: string, change: (text: string) => string): void {
  useDocument.setState(({ suites }) => {
    const all = suites.some((suite) => suite.name === name)
      ? suites
      : [...suites, { name, text: '' }];
    return {
      suites: all.map((suite) =>
        suite.name === name ? { name, text: change(suite.text) } : suite,
      ),
    };
  });
}

export function addTest(name: string, line: string): void {
  changeSuite(name, (text) => `${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${line}\n`);
}
